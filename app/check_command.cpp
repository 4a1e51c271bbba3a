#include "app/check_output.h"
#include "app/invocation.h"

namespace gearbench::app {
namespace {

Status checkOne(const Invocation& call, const QString& file) {
    try {
        const ui::Snapshot snapshot(call.load(file));
        if (call.refusesInput(file, snapshot.analysis()))
            return badInput;
        const Status written = output(call.options.isSet("json") ? checkAsJson(file, snapshot, call.format)
                                                                 : checkAsText(file, snapshot, call.format).toUtf8());
        return std::max(written, snapshot.analysis().verdict() == Verdict::fails ? checkFails : done);
    } catch (const Error& error) {
        return complain(call.format.message(error.message()));
    }
}

Status runCheck(const Invocation& call) {
    if (call.files.isEmpty())
        return misuse(ui::tr("check takes one or more files, and prints its results"));
    Status worst = done;
    for (const QString& file : call.files)
        worst = std::max(worst, checkOne(call, file));
    return worst;
}

} // namespace

Command checkCommand() {
    return {"check",
            ui::tr("  gearbench check FILE... [--json]     print results and findings\n"),
            {alternativeOption(), QCommandLineOption("json")},
            false,
            runCheck};
}

} // namespace gearbench::app
