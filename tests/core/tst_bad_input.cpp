#include "core/fields/model_fields.h"
#include "core/model/edit.h"
#include "core/sizing/locks.h"
#include "tests/support/oversized.h"
#include "tests/support/random_gearbox.h"
#include "tests/support/support.h"

using namespace testing;
using namespace gearbench::detail;

namespace {

void collectNumbers(const Fields& fields, std::vector<NumberField>& numbers) {
    for (const Field& field : fields) {
        if (!field.isShown)
            continue;
        if (const auto* number = field.as<NumberField>())
            numbers.push_back(*number);
        if (const auto* group = field.as<GroupField>())
            collectNumbers(group->fields(), numbers);
        for (int i = 0; field.as<ListField>() != nullptr && i < field.as<ListField>()->size(); ++i)
            collectNumbers(field.as<ListField>()->fields(i), numbers);
    }
}

/// Every `stride`th one, or all of them with GEARBENCH_EXHAUSTIVE set.
template <class T>
std::vector<T> sampled(const std::vector<T>& all, int stride) {
    std::vector<T> some;
    for (int i = 0; i < countOf(all); i += qEnvironmentVariableIsSet("GEARBENCH_EXHAUSTIVE") ? 1 : stride)
        some.push_back(all[i]);
    return some;
}

QByteArray firstNotFinite(const Snapshot& snapshot) {
    for (const Step& step : snapshot.working().steps())
        if (!std::isfinite(step.result.value))
            return QByteArray::fromStdString(step.id);
    return findingsOf(snapshot).contains(u'∞') ? findingsOf(snapshot).toUtf8() : QByteArray();
}

} // namespace

class TestBadInput : public QObject {
    Q_OBJECT

private slots:
    void aFaultNamesItsPartAndItsCause() {
        struct Fault {
            const char* code;
            const char* words;
            std::function<void(Alternative&)> make;
        };
        const std::vector<Fault> faults{
            {"input.range", "Wheel “Input pinion”: Teeth must lie between 5 and 2000, but is 0",
             [](Alternative& d) { d.wheels[0].teeth = 0; }},
            {"input.range", "Shaft section 2, Diameter",
             [](Alternative& d) { d.shafts[0].sections[1].diameter = -mm; }},
            {"input.reference", "“nowhere”, which does not exist",
             [](Alternative& d) { d.wheels[0].shaft = "nowhere"; }},
            {"input.id", "used twice", [](Alternative& d) { d.gears[1].id = "first"; }},
            {"wheel.position", "off its shaft “Countershaft”",
             [](Alternative& d) { d.wheels[1].position = 900.0 * mm; }},
            {"shaft.position", "“Counter B” lies at 470 mm",
             [](Alternative& d) { d.shafts[1].supports[1].position = 470.0 * mm; }},
            {"shaft.supports", "Shaft “Countershaft”: it has too few supports",
             [](Alternative& d) { d.shafts[1].supports.pop_back(); }},
            {"shaft.supports", "the same place", [](Alternative& d) { d.shafts[1].supports[1].position = 10.0 * mm; }},
            {"shaft.thrust", "no support takes its thrust",
             [](Alternative& d) { d.shafts[1].supports[0].kind = SupportKind::floating; }},
            {"train.locked", "Gear “First”: the train locks with “First dogs”, “Second dogs”",
             [](Alternative& d) { d.gears[0].engaged.emplace_back("second"); }},
            {"train.direction", "turns the output backwards", [](Alternative& d) { d.gears[5].reverse = false; }},
            {"layout.overlap", "overlaps “Second, driving” by 10 mm",
             [](Alternative& d) { d.wheels[2].position = 320.0 * mm; }},
            {"gear.collision", "with which it does not mesh",
             [](Alternative& d) { findPart(d.wheels, "reverse_pinion")->teeth = 20; }},
            {"mesh.centre_distance", "Shifts that add up to", [](Alternative& d) { d.wheels[2].teeth = 21; }},
            {"layout.placement", "depends on itself", [](Alternative& d) {
                 d.shafts[0].placement = {PlacementKind::coaxial, "output"};
             }}};
        for (const Fault& fault : faults) {
            Project project = example("rally-sequential");
            fault.make(project.design());
            const Snapshot snapshot(project);
            QVERIFY2(hasFinding(snapshot, fault.code, Severity::fail) &&
                         findingsOf(snapshot, fault.code).contains(fault.words),
                     qPrintable(fault.words + ("\n" + findingsOf(snapshot))));
            VERIFY_SOUND(faultInWorking(snapshot));
            QCOMPARE(writeProject(readProject(writeProject(project))), writeProject(project));
        }
    }

    void whatIsBeyondALimitIsRefusedByName() {
        for (const Oversized& input : oversizedInputs()) {
            const QString refusal = input.attempt();
            QVERIFY2(refusal.contains(input.words), qPrintable(input.name + (": " + refusal.left(200))));
        }
    }

    void aNewPartInheritsNoLock() {
        Project project = loadProject("elevator-reducer");
        const PartRef wheel = addPart(project, PartKind::wheel, "Extra");
        setLocked(project.design(), wheel, "teeth", true);
        removePart(project, wheel);
        QVERIFY(addPart(project, PartKind::wheel, "Extra") == wheel);
        QVERIFY(!isLocked(project.design(), wheel, "teeth"));
    }

    void anEmptyProjectDoesNotPass() { QCOMPARE(analyse(Project{}).verdict(), Verdict::incomplete); }

    void noNumberBreaksTheAnalysis() {
        for (auto [project, stride] :
             {std::pair(randomGearbox(3), 3), {randomGearbox(8), 3}, {loadProject("planetary-reducer"), 1}}) {
            std::vector<NumberField> numbers;
            collectNumbers(fieldsOf(project), numbers);
            for (const NumberField& number : sampled(numbers, stride)) {
                const std::optional<Reading> original = number.get();
                for (const double value : {0.0, -1.0, 1e30, 1e-30, number.range.least, number.range.most}) {
                    number.set(Reading{value});
                    const Snapshot snapshot(project);
                    QVERIFY(number.range.holds(value) || snapshot.analysis().verdict() == Verdict::badInput);
                    const QByteArray broken = firstNotFinite(snapshot);
                    QVERIFY2(broken.isEmpty(), broken + " with " + QByteArray::number(value));
                }
                number.set(original);
            }
        }
    }

    void removingAnyPartLeavesAValidProject() {
        for (const QString& name : exampleNames()) {
            const Project whole = loadProject(name);
            for (const PartRef& part : sampled(allParts(whole), whole.design().gears.size() > 2 ? 3 : 1)) {
                Project project = whole;
                removePart(project, part);
                const Snapshot snapshot(project);
                QVERIFY2(snapshot.analysis().inputIsValid, qPrintable(findingsOf(snapshot)));
                VERIFY_SOUND(firstNotFinite(snapshot));
            }
        }
    }
};

QTEST_GUILESS_MAIN(TestBadInput)
#include "tst_bad_input.moc"
