#pragma once

#include "core/engine/progress.h"
#include "core/io/files.h"

#include <QJsonObject>

#include <optional>

/// The source publications' tables and figures, computed afresh. Only the published values are data.
namespace pb::analyses::papers {

enum class Agreement {
    Agrees,
    WithinSpread, ///< the published value is one random run, and lies among the computed runs
    Differs,
    Illustration, ///< of a stand-in of our own making, which cannot confirm the publication
};

struct Cell {
    enum class Claim { Equal, AtMost, Above };

    double published = 0;
    Claim claim = Claim::Equal;
    double computed = 0;
    std::optional<std::pair<double, double>> spread; ///< of random runs, whose median is `computed`
    Agreement agreement = Agreement::Agrees;
    Message reason; ///< why it differs, where a calculation shows that; else it is unexplained
};

[[nodiscard]] Cell about(double published, double computed, double tolerance, const Message& ifNot = {});
[[nodiscard]] Cell atMost(double published, double computed, const Message& ifNot = {});
[[nodiscard]] Cell above(double published, double computed, const Message& ifNot = {});
/// The spread leaves out the share `tail` of the runs at each end.
[[nodiscard]] Cell among(double published, const std::vector<double>& runs, double tail, const Message& ifNot = {});
[[nodiscard]] Cell illustrating(Cell cell);

struct Grid {
    Message title;
    Message note; ///< how it was computed and judged
    Message rowTitle;
    std::vector<Message> columns;
    std::vector<std::pair<Message, std::vector<Cell>>> rows;
    int digits = 4;
    std::optional<int> decimals; ///< in place of digits, for a table that is printed so
    bool isCounted = true;       ///< false for a table that tries other readings of one that is

    [[nodiscard]] std::size_t count(Agreement agreement) const;
};

struct Figure {
    struct Series {
        Message name;
        std::vector<double> x;
        std::vector<double> y; ///< NaN is a gap
        bool isTruth = false;
    };

    Message title;
    std::string unit;
    Message xTitle;
    std::string xUnit;
    bool logarithmic = false;
    std::vector<Series> series;
};

/// Figures that share their series' names.
struct FigureSet {
    Message title;
    Message note;
    std::vector<Figure> figures;
};

struct Reproduction {
    std::string id;
    Message title;
    std::string citation;
    std::vector<Grid> grids;
    std::vector<FigureSet> figureSets;
    /// Each reading of the publication that was chosen because it matches. They belong beside the counts.
    std::vector<Message> chosenReadings;

    [[nodiscard]] std::size_t count(Agreement agreement) const;
};

struct Paper {
    std::string id;
    Message title;
};

[[nodiscard]] std::vector<Paper> papers();

/// Throws InputError if there is no paper of that id, or Cancelled.
[[nodiscard]] Reproduction reproduce(const std::string& id, engine::Progress& progress);

void writeCsv(const std::vector<Reproduction>& reproductions, const io::Sink& sink);
[[nodiscard]] QJsonObject jsonOf(const std::vector<Reproduction>& reproductions);

} // namespace pb::analyses::papers
