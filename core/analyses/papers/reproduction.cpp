#include "core/analyses/papers/experiments.h"
#include "core/analyses/provenance.h"
#include "core/io/text/record_table.h"
#include "core/metrics/statistics.h"
#include "core/text.h"

namespace pb::analyses::papers {
namespace {

struct Entry {
    Paper paper;
    void (*run)(Reproduction&, const io::JsonNode&, engine::Progress&);
};

std::vector<Entry> entries()
{
    return {{{"twls", msg("Improved Taylor weighted least squares (Cao and others)")}, reproduceTwls},
            {{"two-window-dft", msg("Two-window DFT (Wang and Wang)")}, reproduceTwoWindowDft},
            {{"phase-difference", msg("Phase-difference correction (Ma and Chen)")}, reproducePhaseDifference},
            {{"tpe", msg("Total phasor error (Wang and others)")}, reproduceTpe},
            {{"taylor-oscillation", msg("Dynamic phasor under oscillation (patent CN 111830348 B)")},
             reproduceTaylorOscillation}};
}

Cell judged(Cell cell, bool holds, const Message& ifNot)
{
    if (!holds) {
        cell.agreement = Agreement::Differs;
        cell.reason = ifNot;
    }
    return cell;
}

io::RecordTable cellsOf(const std::vector<Reproduction>& reproductions)
{
    static const std::array<std::string, 3> claims{"equal", "at-most", "above"};
    static const std::array<std::string, 4> agreements{"agrees", "within-spread", "differs", "illustration"};
    return {{"paper", "table", "row", "column", "claim", "published", "computed", "spread_low", "spread_high",
             "agreement", "reason", "counted"},
            [&](const io::RecordTable::Take& take) {
                for (const Reproduction& paper : reproductions) {
                    for (const Grid& grid : paper.grids) {
                        for (const auto& [label, cells] : grid.rows) {
                            for (std::size_t c = 0; c < cells.size(); ++c) {
                                const Cell& cell = cells[c];
                                using Number = std::optional<double>;
                                take({paper.id, grid.title.text(), label.text(), grid.columns[c].text(),
                                      claims.at(static_cast<std::size_t>(cell.claim)), cell.published, cell.computed,
                                      cell.spread ? cell.spread->first : Number(),
                                      cell.spread ? cell.spread->second : Number(),
                                      agreements.at(static_cast<std::size_t>(cell.agreement)),
                                      cell.agreement == Agreement::Differs && cell.reason.empty() ? "unexplained"
                                                                                                  : cell.reason.text(),
                                      grid.isCounted && cell.agreement != Agreement::Illustration ? 1 : 0});
                            }
                        }
                    }
                }
            }};
}

} // namespace

Cell about(double published, double computed, double tolerance, const Message& ifNot)
{
    return judged({published, Cell::Claim::Equal, computed}, std::abs(computed - published) <= tolerance, ifNot);
}

Cell atMost(double published, double computed, const Message& ifNot)
{
    return judged({published, Cell::Claim::AtMost, computed}, computed <= published, ifNot);
}

Cell above(double published, double computed, const Message& ifNot)
{
    return judged({published, Cell::Claim::Above, computed}, computed > published, ifNot);
}

Cell among(double published, const std::vector<double>& runs, double tail, const Message& ifNot)
{
    // A published 0 stands for anything that rounds to it.
    constexpr double rounding = 1e-8;
    const std::pair spread(metrics::quantile(runs, tail), metrics::quantile(runs, 1 - tail));
    return judged({.published = published,
                   .claim = Cell::Claim::Equal,
                   .computed = metrics::quantile(runs, 0.5),
                   .spread = spread,
                   .agreement = Agreement::WithinSpread},
                  published >= spread.first - rounding && published <= spread.second + rounding, ifNot);
}

Cell illustrating(Cell cell)
{
    cell.agreement = Agreement::Illustration;
    return cell;
}

std::size_t Grid::count(Agreement agreement) const
{
    std::size_t total = 0;
    for (const auto& row : rows)
        total += std::ranges::count(row.second, agreement, &Cell::agreement);
    return total;
}

std::size_t Reproduction::count(Agreement agreement) const
{
    std::size_t total = 0;
    for (const Grid& grid : grids)
        total += grid.isCounted ? grid.count(agreement) : 0;
    return total;
}

std::vector<Paper> papers()
{
    std::vector<Paper> all;
    for (const Entry& entry : entries())
        all.push_back(entry.paper);
    return all;
}

Reproduction reproduce(const std::string& id, engine::Progress& progress)
{
    std::vector<std::string> ids;
    for (const Entry& entry : entries()) {
        ids.push_back(entry.paper.id);
        if (entry.paper.id != id)
            continue;
        const io::JsonNode published = io::JsonNode::load(":/papers/" + QString::fromStdString(id) + ".json");
        Reproduction result{id, entry.paper.title, published["citation"].text()};
        entry.run(result, published, progress);
        return result;
    }
    throw InputError(msg("There is no paper %1. The papers are %2.", inQuotes(id), join(ids, ", ")));
}

void writeCsv(const std::vector<Reproduction>& reproductions, const io::Sink& sink)
{
    cellsOf(reproductions).writeCsv(sink);
}

QJsonObject jsonOf(const std::vector<Reproduction>& reproductions)
{
    QJsonObject root = resultHeader("phasorbench-reproduction");
    QJsonObject citations;
    QJsonObject readings;
    for (const Reproduction& paper : reproductions) {
        citations[QString::fromStdString(paper.id)] = io::toJson(paper.citation);
        readings[QString::fromStdString(paper.id)] = io::toJson(paper.chosenReadings);
    }
    root["chosen_readings"] = readings;
    root["citations"] = citations;
    root["cells"] = cellsOf(reproductions).toJson();
    return root;
}

} // namespace pb::analyses::papers
