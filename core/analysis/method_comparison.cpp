#include "core/analysis/method_comparison.h"

#include "core/analysis/detail/study.h"

#include <algorithm>

namespace gearbench {
namespace {

/// What one cause alone makes of ISO's safety over AGMA's.
struct Cause {
    Text name;
    double effect;
};

/// `loadPower` is how the stress grows with the load: 1 at the root, a half on the flank.
Message mainCause(Text place, double overall, double strength, double dynamic, double distribution, double loadPower) {
    std::array<Cause, 4> causes{{{GB_TEXT("the strength that it grants the material"), strength},
                                 {GB_TEXT("its dynamic factor"), std::pow(dynamic, loadPower)},
                                 {GB_TEXT("how it spreads the load over the teeth"), std::pow(distribution, loadPower)},
                                 {GB_TEXT("how it takes the stress from the tooth's shape"), overall}}};
    causes[3].effect /= causes[0].effect * causes[1].effect * causes[2].effect;
    const double direction = overall < 1.0 ? -1.0 : 1.0;
    const Cause& main =
        *std::ranges::max_element(causes, {}, [&](const Cause& cause) { return direction * std::log(cause.effect); });
    const auto rounded = [](double factor) { return std::round(100.0 * factor) / 100.0; };
    return {GB_TEXT("%1 ISO finds %2 times AGMA's safety, mostly through %3 (× %4)."), place, rounded(overall),
            main.name, rounded(main.effect)};
}

} // namespace

std::optional<MethodComparison> compareMethods(const Project& project, const Analysis& analysis, int mesh,
                                               int loadCase) {
    const MeshResult& result = analysis.meshes[mesh];
    const MeshCase* loaded = result.inCase(loadCase);
    if (loaded == nullptr || !result.agma || !result.iso || !loaded->agma || !loaded->iso)
        return std::nullopt;
    const detail::Context context(project, analysis);
    const AgmaRating& agma = *loaded->agma;
    const iso::Rating& iso = *loaded->iso;
    const iso::LoadFactors& k = iso.factors;
    const double distribution = result.agma->loadDistribution;
    const auto ofMesh = [&](std::string_view key, int inCase) {
        return context.stepId(context.meshPrefix(mesh), key, inCase);
    };
    MethodComparison comparison{
        {{GB_TEXT("Application: Ko, KA"),
          result.agma->overload,
          result.iso->application,
          {ofMesh("Ko", none), ofMesh("iso.KA", none)}},
         {GB_TEXT("Dynamics: Kv"), agma.dynamic, k.dynamic, {ofMesh("Kv", loadCase), ofMesh("iso.Kv", loadCase)}},
         {GB_TEXT("Spread on the flank: Km, KHβ·KHα"),
          distribution,
          k.faceFlank * k.transverseFlank,
          {ofMesh("Km", none), ofMesh("iso.KHbeta", loadCase)}},
         {GB_TEXT("Spread at the root: Km, KFβ·KFα"),
          distribution,
          k.faceRoot * k.transverseRoot,
          {ofMesh("Km", none), ofMesh("iso.KFbeta", loadCase)}}}};
    for (int side = 0; side < 2; ++side) {
        const ToothRating& a = agma.wheels[side];
        const iso::WheelRating& i = iso.wheels[side];
        const std::string member = context.memberPrefix(mesh, side);
        const auto add = [&](Text name, Amount byAgma, std::string_view agmaKey, Amount byIso,
                             std::string_view isoKey) {
            comparison.rows.push_back(
                {{Text{"%1: %2"}, project.design().wheels[result.wheels[side]].label(), name},
                 byAgma,
                 byIso,
                 {context.stepId(member, agmaKey, loadCase), context.stepId(member + ".iso", isoKey, loadCase)}});
        };
        add(GB_TEXT("Root stress"), a.bendingStress, "bending_stress", i.root.stress, "bending_stress");
        add(GB_TEXT("Root stress limit"), Stress(a.bendingSafety * a.bendingStress), "bending_safety", i.root.limit,
            "bending_limit");
        add(GB_TEXT("Bending safety"), a.bendingSafety, "bending_safety", i.root.safety, "bending_safety");
        add(GB_TEXT("Contact stress"), a.contactStress, "contact_stress", i.flank.stress, "contact_stress");
        add(GB_TEXT("Contact stress limit"), Stress(a.pittingSafety * a.contactStress), "pitting_safety", i.flank.limit,
            "contact_limit");
        add(GB_TEXT("Pitting safety"), a.pittingSafety, "pitting_safety", i.flank.safety, "pitting_safety");
    }
    const int root = iso.wheels[0].root.safety <= iso.wheels[1].root.safety ? 0 : 1;
    const int flank = iso.wheels[0].flank.safety <= iso.wheels[1].flank.safety ? 0 : 1;
    const ToothRating& bent = agma.wheels[root];
    const ToothRating& pressed = agma.wheels[flank];
    comparison.explanation = {
        Text{"%1 %2"},
        mainCause(GB_TEXT("At the weaker root"), iso.wheels[root].root.safety / bent.bendingSafety,
                  ratio(iso.wheels[root].root.limit, bent.bendingSafety * bent.bendingStress), agma.dynamic / k.dynamic,
                  distribution / (k.faceRoot * k.transverseRoot), 1.0),
        mainCause(GB_TEXT("On the weaker flank"), iso.wheels[flank].flank.safety / pressed.pittingSafety,
                  ratio(iso.wheels[flank].flank.limit, pressed.pittingSafety * pressed.contactStress),
                  agma.dynamic / k.dynamic, distribution / (k.faceFlank * k.transverseFlank), 0.5)};
    return comparison;
}

} // namespace gearbench
