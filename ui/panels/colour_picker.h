#pragma once

#include <QPoint>

class QWidget;

namespace pb::ui {

class Session;

/// Pops the palette up at a place on the screen, and gives the trace that has `colour` the one that is chosen.
void pickColour(Session& session, int colour, QWidget* parent, QPoint place);

} // namespace pb::ui
