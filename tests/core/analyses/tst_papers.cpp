#include "core/analyses/papers/reproduction.h"
#include "tests/support/checks.h"

#include <QRegularExpression>

using namespace pb;
using namespace pb::test;

namespace {

namespace papers = analyses::papers;
using papers::Agreement;

const papers::Cell& cellOf(const papers::Grid& grid, std::size_t row, std::size_t column = 0)
{
    return grid.rows.at(row).second.at(column);
}

} // namespace

class TestPapers : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        engine::Progress progress;
        for (const papers::Paper& paper : papers::papers())
            m_results.push_back(papers::reproduce(paper.id, progress));
    }

    void aReasonStandsOnlyOnACellThatDiffers()
    {
        QCOMPARE(m_results.size(), 5U);
        for (const papers::Reproduction& paper : m_results) {
            QVERIFY(!paper.figureSets.empty());
            for (const papers::Grid& grid : paper.grids) {
                for (const auto& [label, cells] : grid.rows) {
                    for (const papers::Cell& cell : cells)
                        QVERIFY2(std::isfinite(cell.computed) &&
                                     (cell.reason.empty() || cell.agreement == Agreement::Differs),
                                 (grid.title.text() + ": " + label.text()).c_str());
                }
            }
        }
    }

    // An independent prototype meets rows B, C and F within 2 % and E within 7 %, but for four cells of table 4.
    void twlsTablesAreWithinTheKnownTolerances()
    {
        const std::vector<papers::Grid>& grids = m_results[0].grids;
        for (std::size_t table = 0; table < 3; ++table) {
            for (const std::size_t row : {1, 2, 4, 5}) {
                for (std::size_t c = 0; c < grids[table].columns.size(); ++c) {
                    const papers::Cell& cell = cellOf(grids[table], row, c);
                    if (table < 2 || row < 4 || (row == 5 && c < 2))
                        VERIFY_WITHIN_SHARE(cell.computed, cell.published, row == 4 ? 0.07 : 0.02);
                }
            }
        }
        const std::array ofThePrototype{0.0065, 0.0025, 0.0004};
        for (std::size_t c = 0; c < ofThePrototype.size(); ++c)
            VERIFY_NEAR(cellOf(grids[2], 4, c).computed, ofThePrototype[c], 5e-5);
        VERIFY_WITHIN_SHARE(cellOf(grids[2], 5, 2).computed, 32.8, 0.02);
        // 0.0635 is ten times what it should be, but no one slip gives 0.0221.
        QVERIFY(!cellOf(grids[2], 4, 0).reason.empty() && cellOf(grids[2], 4, 2).reason.empty());
    }

    void twoWindowTable1IsTypicalButTable2NeedsALongerShift()
    {
        const std::vector<papers::Grid>& grids = m_results[1].grids;
        for (const auto& row : grids[0].rows) {
            for (const papers::Cell& cell : row.second)
                VERIFY_BETWEEN(cell.published, cell.spread.value().first - 1e-8, cell.spread.value().second + 1e-8);
        }
        QVERIFY(cellOf(grids[2], 0).computed > 2 * cellOf(grids[2], 0).published);
        VERIFY_BETWEEN(cellOf(grids[2], 2).computed, 0.75 * 1.4e-3, 1.25 * 1.7e-3);
        QCOMPARE(m_results[1].count(Agreement::Agrees), 0U);
    }

    void theFittedTransformerIsOwnedUpTo()
    {
        const papers::Reproduction& paper = m_results[2];
        const QString sentence = QString::fromStdString(paper.chosenReadings.at(0).text());
        const QStringList counts = QRegularExpression("0.086°.*0.083° of the text, (\\d+) values agree and (\\d+)")
                                       .match(sentence)
                                       .capturedTexts();
        QCOMPARE(counts.value(1).toInt() + counts.value(2).toInt(), 4 * 19 * 3);
        std::size_t agreeing = paper.grids[0].count(Agreement::Agrees) + paper.grids[2].count(Agreement::Agrees);
        for (const std::size_t table : {1, 3}) {
            for (const auto& row : paper.grids[table].rows) {
                agreeing += std::ranges::count_if(row.second, [](const papers::Cell& cell) {
                    const double own = cell.computed - 0.086;
                    return std::abs(own + 0.083 - cell.published) <= 5e-4 + 0.05 * own;
                });
            }
        }
        QCOMPARE(std::size_t{counts.value(1).toUInt()}, agreeing);
    }

    // The prototype's figures, which hold to 3 %.
    void tpeOfAnExactReportMovesWithTheSignalAndItsStandInProvesNothing()
    {
        const papers::Grid& claims = m_results[3].grids[0];
        VERIFY_WITHIN_SHARE(cellOf(claims, 4).computed, 3.65, 0.03);
        VERIFY_WITHIN_SHARE(cellOf(claims, 5).computed, 0.796, 0.03);
        QCOMPARE(cellOf(claims, 6).agreement, Agreement::Illustration);
    }

    // The bounds that an independent prototype meets, for algorithms 1, 4 and 5, away from the misprints.
    void phaseDifferenceTablesAreWithinTheKnownBounds()
    {
        const std::array<std::array<double, 3>, 4> bounds{
            {{1e-6, 1e-6, 1e-6}, {0.003, 0.001, 0.001}, {6e-4, 3e-5, 1e-6}, {0.06, 0.006, 0.06}}};
        for (std::size_t table = 0; table < bounds.size(); ++table) {
            for (std::size_t order = 1; order <= 19; ++order) {
                for (std::size_t c = 0; c < 3; ++c) {
                    const bool misprint = c == 0 && (table == 0 ? order == 2 || order == 8 : table == 1 && order == 14);
                    const papers::Cell& cell = m_results[2].grids[table].rows[order - 1].second[c];
                    QCOMPARE(!cell.reason.empty(), misprint);
                    if (misprint || (table == 3 && order == 2 && c < 2))
                        QCOMPARE(cell.agreement, Agreement::Differs);
                    else
                        VERIFY_NEAR(cell.computed, cell.published, bounds[table][c]);
                }
            }
        }
    }

    // The prototype's figures at 55 Hz and under a 5 Hz swing, which hold to 5 %.
    void thePatentMissesItsRfeAndFrequencyClaims()
    {
        const papers::Grid& claims = m_results[4].grids[0];
        const std::array ofThePrototype{0.0667, 4.53e-3, 0.841, 0.0107};
        for (std::size_t row = 0; row < ofThePrototype.size(); ++row)
            VERIFY_WITHIN_SHARE(cellOf(claims, row).computed, ofThePrototype[row], 0.05);
        QCOMPARE(cellOf(claims, 2).agreement, Agreement::Differs);
        QCOMPARE(cellOf(claims, 7).agreement, Agreement::Differs);
    }

private:
    std::vector<papers::Reproduction> m_results;
};

QTEST_GUILESS_MAIN(TestPapers)
#include "tst_papers.moc"
