#pragma once

namespace pb::ui {

class Session;
class TableView;

/// Makes a view of report::scoreboard, with all its columns, a control of the session: a heading sorts it, a row under
/// the pointer points at its trace, and a click shows that alone.
void linkToSession(TableView& scoreboard, Session& session);

} // namespace pb::ui
