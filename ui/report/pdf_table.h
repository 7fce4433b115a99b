#pragma once

#include "ui/report/pdf_pieces.h"

namespace pb::ui::report::pdf {

/// The head, then a piece for each row. They keep together, and the head repeats on a new page.
[[nodiscard]] std::vector<Piece> piecesOf(const Table& table);

} // namespace pb::ui::report::pdf
