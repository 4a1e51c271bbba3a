// The reports as other programs read them: pdftotext, pdflatex and LibreOffice.

#include "core/io/text_file.h"
#include "tests/support/support.h"
#include "ui/report/report_files.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QUrl>

using namespace testing;

namespace {

constexpr const char* awkward = "<b>R&D</b> \\input{x} 50%_ %1 $#^~ Muñoz";
constexpr const char* greekNote = "=1+1 αβΩ";

Project awkwardProject() {
    Project project = example("elevator-reducer", "improved");
    project.title = project.report.institution = awkward;
    project.author = "=1+1";
    project.design().shafts[0].name = project.design().wheels[0].name = awkward;
    project.design().wheels[1].name = "[=1+1]\x01 齿";
    project.report.chapters = {{Chapter::shafts, {}, std::string(greekNote) + "\n" + awkward}};
    return project;
}

/// A row of a workbook's sheet of steps.
struct Cell {
    double shown = 0.0;
    QString status;
    double si = 0.0;
    int row = 0;
};

} // namespace

class TestReportReaders : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        // By default LibreOffice trusts the results that a workbook brings with it.
        QVERIFY(QDir(m_folder.path()).mkpath("office/user"));
        writeFileAtomically(m_folder.filePath("office/user/registrymodifications.xcu"),
                            R"(<oor:items xmlns:oor="http://openoffice.org/2001/registry">)"
                            R"(<item oor:path="/org.openoffice.Office.Calc/Formula/Load">)"
                            R"(<prop oor:name="OOXMLRecalcMode"><value>0</value></prop></item></oor:items>)");
    }

    void thePdfKeepsTheUsersText() {
        write(awkwardProject(), "own.pdf");
        const QString text = textOf("own.pdf");
        QVERIFY(text.contains(QString("Shaft “") + awkward + "”") && text.contains(greekNote));
    }

    void theLatexCompiles() {
        write(awkwardProject(), "my thesis #1.tex");
        QVERIFY(QFile::rename(m_folder.filePath("my thesis #1.tex"), m_folder.filePath("thesis.tex")));
        for (int pass = 0; pass < 2; ++pass)
            run("pdflatex", {"-interaction=nonstopmode", "-halt-on-error", "thesis.tex"});
        const QString log = readFile(m_folder.filePath("thesis.log"));
        QVERIFY(!log.contains("Missing character"));
        for (const auto& overfull : QRegularExpression(R"(Overfull \\[hv]box \(([\d.]+)pt.*)").globalMatch(log))
            QVERIFY2(overfull.captured(1).toDouble() < 10.0, qPrintable(overfull.captured(0)));
        const QString text = textOf("thesis.pdf").remove(' ');
        for (const char* expected :
             {"<b>R&D</b>\\input{x}50%_%1$#", "=1+1αβ", "[U+9F7F]", "Free-body", "Bendingmoment[N·m]"})
            QVERIFY2(text.contains(expected), expected);
    }

    void libreOfficeOpensTheTextWithItsFormulasAndFigures() {
        Project project = awkwardProject();
        for (const Chapter left :
             {Chapter::inputs, Chapter::bearings, Chapter::shifting, Chapter::housing, Chapter::drawings})
            project.report.chapters.push_back({left, ChapterChoice::Inclusion::never, {}});
        write(project, "text.fodt");
        office("pdf", {"text.fodt"});
        const QString text = textOf("text.pdf");
        for (const char* expected : {awkward, greekNote, "Bending moment [N·m]", "Figure 1."})
            QVERIFY2(text.contains(expected), expected);
        QVERIFY(text.contains(QRegularExpression(R"(1\s+Verdict\.+3 )"))); // the contents find the real heading
        QVERIFY(text.contains("arctan"));                                  // only a formula says that
        QVERIFY(!text.contains(u'¿'));                                     // its mark for a formula that it cannot read
    }

    void libreOfficeRecomputesTheWorkbook() {
        const Project project = awkwardProject();
        write(project, "book.xlsx", {UnitSystem::us, QLocale(QLocale::Spanish)});
        const QHash<QString, Cell> cells = recompute("book");
        const Snapshot snapshot(project);
        int live = 0;
        for (const Step& step : snapshot.working().steps()) {
            if (snapshot.working().sheets()[step.sheet].isAside)
                continue;
            const Cell cell = cells.value(ui::toQString(step.id));
            QVERIFY2(cell.row > 0 && agrees(cell.si, step.result.value),
                     step.id.c_str() + (": " + mismatch(cell.si, step.result.value)));
            QVERIFY2(!cell.status.contains("stale", Qt::CaseInsensitive), step.id.c_str());
            QCOMPARE(cell.status == "live", step.origin == Step::Origin::formula);
            live += cell.status == "live" ? 1 : 0;
        }
        QVERIFY(live > 500);
        const QString checks = readFile(m_folder.filePath("book-Checks.csv"));
        QVERIFY(checks.startsWith(awkward) && checks.contains("\n=1+1\t") && checks.contains(greekNote));
        QCOMPARE(checks.count("\tok\t"), std::ranges::count_if(snapshot.analysis().checks, &Check::passes));

        // Ten more teeth on a wheel, typed into its cell.
        const Wheel& wheel = project.design().wheels[0];
        const QString prefix = "wheel." + ui::toQString(wheel.id);
        run("python3", {"-c", R"(import re, sys, zipfile
old, new = zipfile.ZipFile("book.xlsx"), zipfile.ZipFile("changed.xlsx", "w")
for name in old.namelist():
    data = old.read(name)
    if name.endswith("sheet2.xml"):
        data = re.sub(rb'(<c r="C%s"[^>]*><v>)[^<]*' % sys.argv[1].encode(), rb"\g<1>" + sys.argv[2].encode(), data)
    new.writestr(name, data)
new.close())",
                        QString::number(cells[prefix + ".teeth"].row), QString::number(wheel.teeth + 10)});
        const QHash<QString, Cell> changed = recompute("changed");
        const QString diameter = prefix + ".reference_diameter";
        COMPARE_NEAR(changed[diameter].si, cells[diameter].si * (wheel.teeth + 10) / wheel.teeth, 1e-9);
        COMPARE_NEAR(changed[diameter].shown, changed[diameter].si / 0.0254, 1e-9);
        QCOMPARE(changed[diameter].status, "live");
        QCOMPARE(cells[prefix + ".mass"].status, "constant, solved");
        QCOMPARE(changed[prefix + ".mass"].status, "STALE");
        QCOMPARE(changed[prefix + ".virtual_lewis_factor"].status, "STALE");
        QCOMPARE(changed["duty.gravity"].status, "constant, looked up");
        QVERIFY(readFile(m_folder.filePath("changed-Checks.csv")).contains("rests on a stale constant"));
    }

private:
    /// The floor allows for sums that cancel to rounding noise.
    static bool agrees(double actual, double expected) {
        return std::abs(actual - expected) <= 1e-7 * std::abs(expected) + 1e-9;
    }

    void write(const Project& project, const QString& name, const ui::Formatter& format = {}) {
        const Snapshot snapshot(project);
        ui::writeReportFile(ui::buildReport(snapshot, format), m_folder.filePath(name));
    }

    QString run(const QString& program, const QStringList& arguments) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LC_ALL", "C.UTF-8");
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(m_folder.path());
        process.start(program, arguments);
        if (!process.waitForFinished(240000) || process.exitCode() != 0)
            throw std::runtime_error(
                program.toStdString() + " failed: " +
                (process.readAllStandardOutput().right(1500) + process.readAllStandardError()).toStdString());
        return process.readAllStandardOutput();
    }

    QString textOf(const QString& pdf) { return run("pdftotext", {"-raw", pdf, "-"}).simplified(); }

    void office(const QString& filter, const QStringList& files) {
        run("soffice",
            QStringList{"-env:UserInstallation=" + QUrl::fromLocalFile(m_folder.filePath("office")).toString(),
                        "--headless", "--convert-to", filter} +
                files);
    }

    /// Every step of a workbook by its id, once LibreOffice has calculated it afresh.
    QHash<QString, Cell> recompute(const QString& name) {
        office("csv:Text - txt - csv (StarCalc):9,34,76,1,,1033,false,false,false,false,false,-1", {name + ".xlsx"});
        QHash<QString, Cell> cells;
        for (const QString& file : QDir(m_folder.path()).entryList({name + "-*.csv"})) {
            int row = 0;
            for (const QString& line : QString(readFile(m_folder.filePath(file))).remove('"').split('\n')) {
                ++row;
                if (const QStringList columns = line.split('\t'); columns.size() == 11)
                    cells[columns[10]] = {columns[2].toDouble(), columns[4], columns[7].toDouble(), row};
            }
        }
        return cells;
    }

    QTemporaryDir m_folder;
};

QTEST_MAIN(TestReportReaders)
#include "tst_report_readers.moc"
