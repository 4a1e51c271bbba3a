#include "app/invocation.h"
#include "ui/export/exports.h"

namespace gearbench::app {
namespace {

Status runExport(const Invocation& call) {
    using Content = ui::ExportRequest::Content;
    const bool outline = call.options.isSet("outline");
    const bool loads = call.options.isSet("bearing-loads");
    if (call.files.size() != 1 || call.target().isEmpty())
        return misuse(ui::tr("export takes one file, and -o with a name that ends in .dxf, .svg, .step or .csv"));
    if (outline && (loads || !call.options.isSet("part")))
        return complain(ui::tr("--outline needs --part with a wheel's id, and does not go with --bearing-loads"));
    const ui::Snapshot snapshot(call.load(call.files[0]));
    if (call.refusesInput(call.files[0], snapshot.analysis()))
        return badInput;
    Progress progress;
    ui::exportFile(snapshot,
                   {call.target(), call.options.value("part").toStdString(),
                    outline ? Content::toothOutline
                    : loads ? Content::bearingLoads
                            : Content::usual},
                   call.format, progress);
    return done;
}

} // namespace

Command exportCommand() {
    return {"export",
            ui::tr("  gearbench export FILE -o OUT         a drawing (.dxf, .svg), a model (.step) or the parts list "
                   "(.csv)\n"
                   "      --part ID                        of one shaft or wheel, not the whole gearbox\n"
                   "      --outline                        only that wheel's tooth outline, for cutting\n"
                   "      --bearing-loads                  the loads on the housing, not the parts list\n"),
            {alternativeOption(),
             outputOption(),
             {"part", {}, "ID"},
             QCommandLineOption("outline"),
             QCommandLineOption("bearing-loads")},
            true,
            runExport};
}

} // namespace gearbench::app
