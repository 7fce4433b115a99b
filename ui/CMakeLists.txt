set(common_headers <algorithm> <complex> <functional> <map> <QApplication> <QFile> <QJsonObject> <QPainter> <QWidget>)

# Only this target links Qt Charts, and privately, so nothing else can include it.
phasorbench_sources(sources charts)
add_library(phasorbench_charts STATIC ${sources})
target_link_libraries(phasorbench_charts PUBLIC phasorbench_core Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg)
target_precompile_headers(phasorbench_charts PRIVATE ${common_headers})

phasorbench_sources(sources report)
add_library(phasorbench_report STATIC ${sources})
target_link_libraries(phasorbench_report PUBLIC phasorbench_charts phasorbench_stream)
target_precompile_headers(phasorbench_report PRIVATE <algorithm> <complex> <functional> <map> <QFile> <QJsonObject>
                          <QPainter>)

phasorbench_sources(sources session panels pages shell)
add_library(phasorbench_ui STATIC ${sources})
target_link_libraries(phasorbench_ui PUBLIC phasorbench_report PRIVATE Qt6::Svg)
target_precompile_headers(phasorbench_ui PRIVATE ${common_headers} <QBoxLayout> <QComboBox> <QLabel> <QTableView>)
phasorbench_optimise(phasorbench_charts 2)
phasorbench_optimise(phasorbench_report 1)
phasorbench_optimise(phasorbench_ui 1)
phasorbench_resources(phasorbench_ui icons/*.svg examples/*.cfg examples/*.csv examples/*.dat examples/*.hdr examples/*.py)

# The manual that Help opens.
set(docs "${PROJECT_SOURCE_DIR}/docs")
file(GLOB manual CONFIGURE_DEPENDS "${docs}/*.md" "${docs}/images/*.png")
qt_add_resources(phasorbench_ui manual PREFIX "/manual" BASE "${docs}" FILES ${manual})

find_program(PHASORBENCH_LRELEASE lrelease HINTS "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}" NO_DEFAULT_PATH)
if(PHASORBENCH_LRELEASE)
    set(catalogue "${PROJECT_SOURCE_DIR}/resources/translations/phasorbench_zh_CN.ts")
    set(compiled "${CMAKE_CURRENT_BINARY_DIR}/phasorbench_zh_CN.qm")
    add_custom_command(OUTPUT "${compiled}" DEPENDS "${catalogue}"
                       COMMAND "${PHASORBENCH_LRELEASE}" -silent "${catalogue}" -qm "${compiled}")
    qt_add_resources(phasorbench_ui translations PREFIX "/translations" BASE "${CMAKE_CURRENT_BINARY_DIR}"
                     FILES "${compiled}")
else()
    message(WARNING "Qt's lrelease is missing (Debian: qt6-l10n-tools), so the window will be in English only.")
endif()

set_target_properties(phasorbench_charts phasorbench_ui PROPERTIES AUTOMOC ON)
foreach(target IN ITEMS phasorbench_charts phasorbench_report phasorbench_ui)
    phasorbench_unite(${target})
endforeach()
