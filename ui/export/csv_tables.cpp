#include "ui/export/csv_tables.h"

#include "core/analysis/detail/study.h"
#include "ui/drawing/figure.h"
#include "ui/export/gearbox_model.h"
#include "ui/export/text_rows.h"

namespace gearbench::ui {
namespace {

class CsvTable {
public:
    explicit CsvTable(const Formatter& format) : m_format(format) {}

    CsvTable& text(const QString& cell) {
        m_row << quotedText(inertText(cell));
        return *this;
    }
    CsvTable& head(const QString& name, Amount sample) { return text(m_format.axisTitle(name, sample.kind)); }
    CsvTable& number(double value) {
        m_row << QString::number(std::abs(value) < 1e-9 ? 0.0 : value, 'g', 9);
        return *this;
    }
    CsvTable& amount(Amount value) { return number(m_format.shown(value)); }
    template <class Q>
    CsvTable& vector(const Vector3& value, Q scale) {
        return amount(Q(value.x * scale)).amount(Q(value.y * scale)).amount(Q(value.z * scale));
    }
    void endRow() {
        m_bytes += std::exchange(m_row, {}).join(',').toUtf8() + "\r\n";
        ++m_rows;
    }

    [[nodiscard]] QByteArray bytes(Text ifEmpty) const {
        if (m_rows < 2)
            throw Error(ifEmpty);
        return utf8Mark + m_bytes;
    }

private:
    const Formatter& m_format;
    QStringList m_row;
    QByteArray m_bytes;
    int m_rows = 0;
};

/// A shaft's axes, at its left end. Planets on fixed pins have one for each.
std::vector<Pose> posesOf(const ShaftMount& mount, int copies) {
    std::vector<Pose> poses(copies);
    for (int copy = 0; copy < copies; ++copy)
        poses[copy] = mount.pivot.moved({}, 2.0 * pi * copy / copies).moved(mount.offset);
    return poses;
}

} // namespace

QByteArray partsListCsv(const Snapshot& snapshot, const Formatter& format) {
    CsvTable table(format);
    table.text(tr("Item")).text(tr("Part")).text(tr("Material or size")).text(tr("Quantity")).head(tr("Mass"), Mass{});
    table.text(tr("Cost, in %1").arg(toQString(snapshot.project().prices.currency))).endRow();
    int item = 0;
    for (const ListedPart& part : snapshot.analysis().parts.lines) {
        table.number(++item).text(format.message(part.name)).text(format.message(part.detail)).number(part.quantity);
        (part.mass > Mass{} ? table.amount(part.mass) : table.text({})).number(std::round(100.0 * part.cost) / 100.0);
        table.endRow();
    }
    return table.bytes(GB_TEXT("There are no parts yet."));
}

QByteArray bearingLoadsCsv(const Snapshot& snapshot, const Formatter& format) {
    const detail::Context context(snapshot.project(), snapshot.analysis());
    const Alternative& design = snapshot.design();
    const Analysis& analysis = snapshot.analysis();
    const auto mounts = mountShafts(snapshot);
    CsvTable table(format);
    table.text(tr("Gear")).text(tr("Load case")).text(tr("Shaft")).text(tr("Support")).text(tr("Bearing"));
    table.head("x", Length{}).head("y", Length{}).head("z", Length{});
    table.head("Fx", Force{}).head("Fy", Force{}).head("Fz", Force{});
    table.head("Mx", Torque{}).head("My", Torque{}).head("Mz", Torque{}).endRow();
    for (int loadCase = 0; loadCase < countOf(analysis.cases); ++loadCase)
        for (int index = 0; index < countOf(design.shafts); ++index) {
            const Shaft& shaft = design.shafts[index];
            const ShaftCase* solved = analysis.shafts[index].inCase(loadCase);
            for (int i = 0; i < countOf(shaft.supports) && analysis.shafts[index].beam && mounts[index]; ++i) {
                const Support& support = shaft.supports[i];
                if (context.seatOf(index, support) != none)
                    continue;
                const PointLoad onShaft = solved != nullptr ? solved->solution.reactions[i] : PointLoad{};
                const Bearing* bearing = context.bearing(support.bearing);
                for (const Pose& pose : posesOf(*mounts[index], shaft.copies())) {
                    table.text(design.gears.empty() ? ""
                                                    : toQString(design.gears[analysis.cases[loadCase].gear].label()));
                    table.text(format.message(analysis.cases[loadCase].name)).text(toQString(shaft.label()));
                    table.text(toQString(support.label())).text(bearing != nullptr ? toQString(bearing->label()) : "");
                    table.vector(pose.point({inMm(support.position)}), unit::mm);
                    table.vector(
                        pose.direction({onShaft.axial.value(), onShaft.force.y.value(), onShaft.force.z.value()}),
                        Force(-unit::newton));
                    table.vector(
                        pose.direction({onShaft.torque.value(), onShaft.couple.y.value(), onShaft.couple.z.value()}),
                        Torque(-unit::Nm));
                    table.endRow();
                }
            }
        }
    return table.bytes(GB_TEXT("No support in the housing has a load yet."));
}

} // namespace gearbench::ui
