#include "core/fields/field_list.h"
#include "core/fields/model_fields.h"

namespace gearbench::detail {

Fields fieldsOf(Cutting& cutting) {
    const Text asMesh = GB_TEXT("as its mesh");
    FieldList f;
    f.number("thinning", GB_TEXT("Thinning"), cutting.thinning, {0.0, 0.1})
        .shownIf(!cutting.span)
        .ifEmpty(asMesh)
        .help(GB_TEXT("What is taken off this wheel's normal tooth thickness, to give backlash. Symbol: sj."));
    f.number("span_teeth", GB_TEXT("Teeth spanned"), cutting.spanTeeth, {1.0, 1000.0})
        .ifEmpty(GB_TEXT("the usual"))
        .help(
            GB_TEXT("How many teeth the micrometer's jaws enclose: about one in nine for 20° spur teeth. Symbol: kW."));
    f.number("span", GB_TEXT("Span"), cutting.span, range::size)
        .ifEmpty(GB_TEXT("from the thinning"))
        .help(GB_TEXT("The size measured over the spanned teeth. A stated span sets the thinning. Symbol: Wk."));
    f.number("pin_diameter", GB_TEXT("Measuring pins"), cutting.pinDiameter, range::size)
        .ifEmpty(GB_TEXT("the usual"))
        .help(GB_TEXT("The diameter of the pins or balls laid between the teeth to measure them: usually about 1.7 "
                      "modules. Symbol: DM."));
    f.number("class", GB_TEXT("ISO 1328 class"), cutting.toleranceClass, {1.0, 11.0})
        .ifEmpty(asMesh)
        .help(GB_TEXT("The accuracy of this wheel's teeth; lower is finer. Symbol: A. Usually 5 to 9."));
    f.number("flank_roughness", GB_TEXT("Flank roughness Rz"), cutting.flankRoughness, {1e-7, 1e-4}, Kind::fineLength)
        .ifEmpty(GB_TEXT("6 Ra"))
        .help(GB_TEXT("The peak-to-valley roughness of the flanks: about 2 to 5 µm when ground. Symbol: Rz."));
    f.number("root_roughness", GB_TEXT("Root roughness Rz"), cutting.rootRoughness, {1e-7, 4e-5}, Kind::fineLength)
        .help(GB_TEXT("The peak-to-valley roughness of the root fillet, up to 40 µm. A rougher one lowers the bending "
                      "strength. Symbol: RzF."));
    f.number("dedendum", GB_TEXT("Tool addendum / module"), cutting.dedendum, {0.3, 2.5})
        .ifEmpty(asMesh)
        .help(GB_TEXT("How deep the tool cuts, which gives this wheel's dedendum. Symbol: hfP. Usually 1.25 to 1.4."));
    f.number("root_radius", GB_TEXT("Tool tip radius / module"), cutting.rootRadius, {0.0, 0.6})
        .ifEmpty(asMesh)
        .help(GB_TEXT("The rounding of the tool's tip, which forms the root fillet; a larger one lowers the stress. "
                      "Symbol: ρfP. Usually 0.25 to 0.38."));
    f.number("protuberance", GB_TEXT("Tool protuberance"), cutting.protuberance, {0.0, 0.01})
        .help(GB_TEXT("A bulge on the tool's tip that undercuts the root, so that grinding leaves no step. At most "
                      "0.15 modules. Symbol: pr."));
    f.number("stock", GB_TEXT("Grinding stock"), cutting.stock, {0.0, 0.01})
        .help(GB_TEXT("The metal left on each flank for grinding, at most 0.15 modules. The root stays as the tool cut "
                      "it. Symbol: qg."));
    f.number("cutter_teeth", GB_TEXT("Teeth of a ring's cutter"), cutting.cutterTeeth, {5.0, 2000.0})
        .ifEmpty(GB_TEXT("half its own"))
        .help(GB_TEXT(
            "The teeth of the shaper cutter for an internal wheel. It must have fewer than the ring. Symbol: z0."));
    return f.take();
}

} // namespace gearbench::detail
