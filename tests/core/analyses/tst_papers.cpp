#include "core/analyses/papers/reproduction.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;

namespace {

namespace papers = analyses::papers;
using papers::Agreement;

/// The positions of a row's cells that differ, as digits.
std::string differing(const papers::Grid& grid, std::size_t row)
{
    std::string positions;
    for (std::size_t c = 0; c < grid.columns.size(); ++c)
        positions += grid.rows.at(row).second.at(c).agreement == Agreement::Differs ? std::to_string(c) : "";
    return positions;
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

    void everyDisagreementHasAReasonAndEveryPaperFigures()
    {
        QCOMPARE(m_results.size(), 5U);
        for (const papers::Reproduction& paper : m_results) {
            QVERIFY(!paper.figureSets.empty());
            for (const papers::Grid& grid : paper.grids) {
                for (const auto& [label, cells] : grid.rows) {
                    for (const papers::Cell& cell : cells)
                        QVERIFY2(std::isfinite(cell.computed) &&
                                     cell.reason.empty() == (cell.agreement != Agreement::Differs),
                                 (grid.title.text() + ": " + label.text()).c_str());
                }
            }
        }
    }

    void twlsDiffersOnlyWhereItIsKnownTo()
    {
        const std::vector<papers::Grid>& grids = m_results[0].grids;
        for (const std::size_t row : {1, 2, 4, 5}) {
            QCOMPARE(differing(grids[0], row), "");
            QCOMPARE(differing(grids[1], row), "");
        }
        QCOMPARE(differing(grids[2], 4), "012");
        QCOMPARE(differing(grids[2], 5), "2");
        QCOMPARE(differing(grids[3], 0) + differing(grids[3], 1), "");
        // Of the claims in the text, only the bound under AM in figure 2 fails.
        for (std::size_t row = 0; row < grids[4].rows.size(); ++row)
            QCOMPARE(differing(grids[4], row), row == 2 ? "0" : "");
    }

    void twoWindowTable1IsTypicalButTable2NeedsALongerShift()
    {
        const std::vector<papers::Grid>& grids = m_results[1].grids;
        for (std::size_t row = 0; row < 5; ++row)
            QCOMPARE(differing(grids[0], row), "");
        QCOMPARE(differing(grids[2], 0), "02");
        QCOMPARE(differing(grids[2], 1), "1");
        QCOMPARE(differing(grids[2], 2), "");
        VERIFY_BETWEEN(grids[2].rows[2].second[0].computed, 0.75 * 1.4e-3, 1.25 * 1.7e-3);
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
                    if (misprint || (table == 3 && order == 2 && c < 2))
                        QCOMPARE(cell.agreement, Agreement::Differs);
                    else
                        VERIFY_NEAR(cell.computed, cell.published, bounds[table][c]);
                }
            }
        }
    }

    void thePatentMissesItsRfeAndFrequencyClaims()
    {
        const papers::Grid& claims = m_results[4].grids[0];
        for (std::size_t row = 0; row < claims.rows.size(); ++row)
            QCOMPARE(differing(claims, row), row == 2 || row == 7 ? "0" : "");
    }

private:
    std::vector<papers::Reproduction> m_results;
};

QTEST_GUILESS_MAIN(TestPapers)
#include "tst_papers.moc"
