set(common_headers <algorithm> <complex> <functional> <map> <QApplication> <QFile> <QJsonObject> <QPainter> <QWidget>)

# Only this target links Qt Charts, and privately, so nothing else can include it.
phasorbench_sources(sources charts)
add_library(phasorbench_charts STATIC ${sources})
target_link_libraries(phasorbench_charts PUBLIC phasorbench_core Qt6::Widgets PRIVATE Qt6::Charts Qt6::Svg)
target_precompile_headers(phasorbench_charts PRIVATE ${common_headers})

phasorbench_sources(sources . panels pages report)
add_library(phasorbench_ui STATIC ${sources})
target_link_libraries(phasorbench_ui PUBLIC phasorbench_charts PRIVATE Qt6::Svg)
target_precompile_headers(phasorbench_ui PRIVATE ${common_headers} <QBoxLayout> <QComboBox> <QLabel> <QTableView>)
phasorbench_optimise(phasorbench_charts 2)
phasorbench_optimise(phasorbench_ui 1)
phasorbench_resources(phasorbench_ui icons/*.svg examples/*)

set_target_properties(phasorbench_charts phasorbench_ui PROPERTIES AUTOMOC ON)
