#include "tests/support/checks.h"
#include "tests/support/scratch.h"
#include "ui/report/latex.h"

#include <QProcess>
#include <QStandardPaths>

using namespace pb::ui::report;

namespace {

const QString hostile = R"([a]_b & 50% #1 $x$ {y} \input{z} ~^ <|> --)";

Table example()
{
    return {.columns = {{.title = "Estimator", .isText = true},
                        {.title = "worst", .group = "TVE (%)"},
                        {.title = "RMS", .group = "TVE (%)"},
                        {.title = "φ₀ (°)"}},
            .rows = {{{.text = "twls"}, {.text = "-1.5e-05", .tone = Tone::Best}, {.text = "0.25"}, {.text = "3 µs"}},
                     {{.text = hostile}, {.text = "2.1×", .tone = Tone::Bad}, {.text = "–"}, {.text = "-7"}}}};
}

} // namespace

class TestLatex : public QObject {
    Q_OBJECT

private slots:
    void aTableHasRulesGroupsAndTrueNumbers()
    {
        const QStringList lines = toLatex(example()).split(u'\n');
        QCOMPARE(lines.mid(1, 7),
                 (QStringList{R"(\begin{tabular}{lrrr})", R"(\toprule)", R"( & \multicolumn{2}{c}{TVE (\%)} &  \\)",
                              R"(\cmidrule(lr){2-3})", R"(Estimator & worst & RMS & $\varphi$$_0$ ($^\circ$) \\)",
                              R"(\midrule)",
                              R"(twls & \textbf{$-$1.5${}\times{}$10\textsuperscript{$-$5}} & 0.25 & 3 $\mu$s \\)"}));
    }

    void aNameStaysText() { QCOMPARE(latexText("a_b&\\c\n%"), R"(a\_b\&\textbackslash{}c \%)"); }

    void pdfLatexSetsWhatTheTableSaid()
    {
        if (QStandardPaths::findExecutable("pdflatex").isEmpty() ||
            QStandardPaths::findExecutable("pdftotext").isEmpty())
            QSKIP("pdflatex or pdftotext is not installed.");
        const pb::test::Scratch scratch;
        const QString source =
            scratch.write("table.tex", (R"(\documentclass{article}\usepackage{booktabs}\begin{document})" +
                                        toLatex(example()) + R"(\end{document})")
                                           .toUtf8());
        QProcess process;
        process.setWorkingDirectory(QFileInfo(source).path());
        process.start("pdflatex", {"-halt-on-error", "-interaction=nonstopmode", "table.tex"});
        QVERIFY2(process.waitForFinished(120'000) && process.exitCode() == 0, process.readAll().constData());
        process.start("pdftotext", {"-layout", "table.pdf", "-"});
        QVERIFY(process.waitForFinished());
        VERIFY_CONTAINS(QString::fromUtf8(process.readAll()), R"(b & 50% #1 $x$ {y} \input{z})");
    }
};

QTEST_GUILESS_MAIN(TestLatex)
#include "tst_latex.moc"
