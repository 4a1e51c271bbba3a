// A save that is killed, or finds no room, must leave the old file or the new one, whole.

#include "core/io/text_file.h"
#include "tests/support/support.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>

#include <csignal>
#include <random>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace testing;

namespace {

// One is smaller than Qt's write buffer of 16 kB, and one larger.
constexpr std::array<const char*, 2> savedExamples{"planetary-reducer", "diesel-hatchback"};

/// Has the program save an example while no file may pass `room` bytes. There the system kills it, or fails the write.
void saveWithin(QProcess& program, const QString& example, const QString& path, rlim_t room, bool kills) {
    program.setChildProcessModifier([room, kills] {
        const rlimit size{room, room};
        const rlimit noCore{0, 0};
        setrlimit(RLIMIT_FSIZE, &size);
        setrlimit(RLIMIT_CORE, &noCore);
        static_cast<void>(std::signal(SIGXFSZ, kills ? SIG_DFL : SIG_IGN));
    });
    program.start(GEARBENCH_PROGRAM, {"new", example, "--lang", "en", "-o", path});
    program.waitForFinished();
}

} // namespace

class TestSaving : public QObject {
    Q_OBJECT

private slots:
    void init() { writeFileAtomically(m_path, m_old); }

    void theProgramIsStoppedAtAnyByteOfASave() {
        for (const char* example : savedExamples) {
            const auto size = static_cast<rlim_t>(writeProject(loadExample(example)).size());
            for (const rlim_t room : {rlim_t{0}, rlim_t{1}, size / 2, size - 1})
                for (const bool kills : {true, false}) {
                    QProcess program;
                    saveWithin(program, example, m_path, room, kills);
                    QCOMPARE(program.exitStatus(), kills ? QProcess::CrashExit : QProcess::NormalExit);
                    QVERIFY(kills || (program.exitCode() == 2 &&
                                      program.readAllStandardError().contains("cannot be written: File too large")));
                    QCOMPARE(readFile(m_path), m_old);
                }
        }
        QProcess program;
        saveWithin(program, savedExamples[0], m_path, 1 << 20, true);
        QCOMPARE(readFile(m_path), writeProject(loadExample(savedExamples[0])));
    }

    void aSaverIsKilledAtAnyMoment() {
        const std::array versions{m_old, writeProject(loadExample(savedExamples[1]))};
        std::mt19937 dice(11);
        for (int round = 0; round < 100; ++round) {
            const pid_t saver = fork();
            QVERIFY(saver >= 0);
            if (saver == 0)
                for (std::size_t save = 0;; ++save)
                    writeFileAtomically(m_path, versions[save % 2]);
            usleep(dice() % 20000);
            kill(saver, SIGKILL);
            int status = 0;
            waitpid(saver, &status, 0);
            QVERIFY(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
            QVERIFY(std::ranges::count(versions, readFile(m_path)) == 1);
        }
    }

    void theDiskIsFull() {
        const QTemporaryDir disk;
        // A small disk that only these commands see, and that goes with them.
        const QString script = R"(mount -t tmpfs -o size=256k none "$1" || exit 99
            cp "$2" "$1/box.json"; cat /dev/zero > "$1/filler" 2> /dev/null
            "$3" new "$4" --lang en -o "$1/box.json"; echo "exit $?"; cmp "$2" "$1/box.json" && ls -A "$1")";
        for (const char* example : savedExamples) {
            QProcess shell;
            shell.start("unshare", {"--map-root-user", "--mount", "sh", "-c", script, "sh", disk.path(), m_path,
                                    GEARBENCH_PROGRAM, example});
            shell.waitForFinished();
            const QByteArray printed = shell.readAllStandardOutput();
            if (!printed.startsWith("exit"))
                QSKIP("This system lets no test mount a disk of its own.");
            QCOMPARE(printed, "exit 2\nbox.json\nfiller\n");
            QVERIFY(shell.readAllStandardError().contains("No space left"));
        }
    }

private:
    QTemporaryDir m_folder;
    QString m_path = m_folder.filePath("box.gearbox.json");
    QByteArray m_old = writeProject(loadExample("test-bench"));
};

QTEST_GUILESS_MAIN(TestSaving)
#include "tst_saving.moc"
