#pragma once

#include <span>
#include <string>
#include <vector>

namespace pb::io {

/// A field that is a whole number of under 16 digits, perhaps after spaces, and how many characters that is.
struct WholeField {
    double value = 0;
    std::size_t length = 0; ///< 0 if it is anything else
};

/// The field that starts `text`, up to a comma or the end. It is several times quicker than parseNumber().
[[nodiscard]] WholeField wholeFieldAt(std::string_view text);

/// Whole lines of an ASCII dat file. Scanning them is most of the work of reading one. It needs nothing but the text
/// and finds no fault, so another thread can do it.
struct AsciiChunk {
    struct Line {
        std::string_view text;
        std::span<const double> wholes; ///< the whole numbers that it starts with, each followed by a comma
        std::size_t scannedBytes = 0;   ///< up to and with the last of those commas
    };

    std::string text;
    char ending = '\n';
    std::vector<Line> lines;
    std::vector<double> wholes;

    /// Fills `lines`, with at most so many numbers for each.
    void scan(std::size_t mostWholes);
};

} // namespace pb::io
