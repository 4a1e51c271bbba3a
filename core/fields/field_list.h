#pragma once

#include "core/fields/field.h"

#include <algorithm>

namespace gearbench::detail {

/// Limits far beyond real use, which keep every formula finite. In coherent SI.
namespace range {
inline constexpr Range size{1e-5, 50.0};
inline constexpr Range sizeOrZero{0.0, 50.0};
inline constexpr Range position{-50.0, 50.0};
inline constexpr Range module{5e-5, 0.1};
inline constexpr Range faceWidth{1e-4, 5.0};
inline constexpr Range pressureAngle{10.0 * pi / 180.0, 35.0 * pi / 180.0};
inline constexpr Range force{-1e9, 1e9};
inline constexpr Range positiveForce{1e-3, 1e9};
inline constexpr Range torque{-1e9, 1e9};
inline constexpr Range positiveTorque{1e-6, 1e9};
inline constexpr Range power{1e-3, 1e9};
inline constexpr Range speed{0.001 * pi / 30.0, 500000.0 * pi / 30.0};
inline constexpr Range roadSpeed{1.0 / 3.6, 1000.0 / 3.6};
inline constexpr Range stress{1e3, 1e10};
inline constexpr Range strength{1e7, 5e9};
inline constexpr Range modulus{1e8, 1e12};
inline constexpr Range mass{0.0, 1e6};
inline constexpr Range turn{-2.0 * pi, 2.0 * pi};
inline constexpr Range share{0.0, 1.0};
inline constexpr Range efficiency{0.3, 1.0};
inline constexpr Range reliability{0.5, 0.9999};
inline constexpr Range factor{0.001, 100.0};
inline constexpr Range safety{0.1, 100.0};
inline constexpr Range price{0.0, 1e9};
inline constexpr Range friction{0.005, 1.5};
inline constexpr Range ratio{0.001, 10000.0};
inline constexpr Range temperature{freezingPoint - 50.0, freezingPoint + 550.0};
} // namespace range

/// Binds fields to members. Each call returns the field, for `.help(...)`, `.advanced()` and the like.
class FieldList {
public:
    FieldList() { m_fields.reserve(16); }
    Fields take() { return std::move(m_fields); }

    template <class T>
    Field& number(std::string_view key, Text label, T& member, Range range) {
        return number(key, label, member, range, Amount(valueType(member)).kind);
    }

    template <class T>
    Field& number(std::string_view key, Text label, T& member, Range range, Kind kind) {
        return add(key, label,
                   NumberField{kind, range, isOptional(member), [&member] { return read(member); },
                               [&member](std::optional<Reading> reading) { write(member, reading); }});
    }

    template <class T>
    Field& share(std::string_view key, Text label, T& member, Range range = range::share) {
        return number(key, label, member, range, Kind::percent);
    }

    /// `options` lists the enumeration's values in order, and must outlive the field.
    template <class Enum>
    Field& choice(std::string_view key, Text label, Enum& member, std::span<const Option> options) {
        return add(key, label,
                   ChoiceField{options, [&member] { return static_cast<int>(member); },
                               [&member](int index) { member = static_cast<Enum>(index); }});
    }

    Field& flag(std::string_view key, Text label, bool& member) { return add(key, label, FlagField{&member}); }

    Field& text(std::string_view key, Text label, std::string& member, TextField::Form form = TextField::Form::line) {
        return add(key, label, TextField{&member, form});
    }

    void identity(Part& part) {
        text("id", GB_TEXT("Identifier"), part.id, TextField::Form::id).required();
        text("name", GB_TEXT("Name"), part.name);
    }

    Field& reference(std::string_view key, Text label, Id& member, PartKind kind, std::optional<PartKind> other = {}) {
        return add(key, label, ReferenceField{&member, kind, other});
    }

    Field& references(std::string_view key, Text label, std::vector<Id>& member, PartKind kind) {
        return add(key, label, ReferencesField{&member, kind});
    }

    Field& material(Id& member) {
        return reference("material", GB_TEXT("Material"), member, PartKind::material)
            .ifEmpty(GB_TEXT("not chosen"))
            .help(GB_TEXT("What it is made of, from the project's materials."));
    }

    Field& onlyInGears(std::vector<Id>& member) {
        return references("gears", GB_TEXT("Only in these gears"), member, PartKind::gear)
            .advanced()
            .help(GB_TEXT("The gears in which this applies. With none chosen, it applies in all."));
    }

    template <class T, class Describe>
    Field& group(std::string_view key, Text label, T& member, Describe describe) {
        return add(key, label,
                   GroupField{[&member, describe] { return describe(member); }, defaultsOf<T>(describe),
                              [] { return true; }, nullptr});
    }

    template <class T, class Describe>
    Field& group(std::string_view key, Text label, std::optional<T>& member, Describe describe) {
        return add(key, label,
                   GroupField{[&member, describe] { return member ? describe(*member) : Fields{}; },
                              defaultsOf<T>(describe), [&member] { return member.has_value(); },
                              [&member](bool present) {
                                  member = present ? std::optional(member.value_or(T{})) : std::nullopt;
                              }});
    }

    /// A group of optional numbers, each of which replaces a computed factor.
    template <class T>
    Field& overrides(std::string_view key, Text label, T& member, Fields (*describe)(T&)) {
        Field& field = group(key, label, member, describe).advanced();
        field.isOverride = true;
        return field;
    }

    template <class T>
    Field& list(std::string_view key, Text label, Text item, std::vector<T>& member, Fields (*describe)(T&)) {
        return add(key, label,
                   ListField{item, [&member] { return countOf(member); },
                             [&member, describe](int i) { return describe(member[i]); }, defaultsOf<T>(describe),
                             [&member](int size) { member.resize(size); },
                             [&member](int i) { member.insert(member.begin() + i + 1, T(member[i])); },
                             [&member](int i) { member.erase(member.begin() + i); }});
    }

private:
    template <class Access>
    Field& add(std::string_view key, Text label, Access access) {
        Field& field = m_fields.emplace_back();
        field.key = key;
        field.label = label;
        field.access = std::move(access);
        return field;
    }

    template <class T, class Describe>
    static std::function<Fields()> defaultsOf(Describe describe) {
        return [describe] {
            static T untouched;
            return describe(untouched);
        };
    }

    template <class T>
    static T valueType(const T& /*member*/) {
        return {};
    }
    template <class T>
    static T valueType(const std::optional<T>& /*member*/) {
        return {};
    }
    template <class T>
    static bool isOptional(const T& /*member*/) {
        return false;
    }
    template <class T>
    static bool isOptional(const std::optional<T>& /*member*/) {
        return true;
    }

    static std::optional<Reading> read(double member) { return Reading{member, nullptr}; }
    template <class Q>
    static std::optional<Reading> read(const Stated<Q>& member) {
        return Reading{member.value(), member.typedIn};
    }
    template <class T>
    static std::optional<Reading> read(const std::optional<T>& member) {
        return member ? read(*member) : std::nullopt;
    }

    static void write(double& member, Reading reading) { member = reading.value; }
    static void write(int& member, Reading reading) { member = static_cast<int>(std::clamp(reading.value, -2e9, 2e9)); }
    template <class Q>
    static void write(Stated<Q>& member, Reading reading) {
        member = Q::from_value(reading.value);
        member.typedIn = reading.unit;
    }
    template <class T>
    static void write(T& member, std::optional<Reading> reading) {
        if (reading)
            write(member, *reading);
    }
    template <class T>
    static void write(std::optional<T>& member, std::optional<Reading> reading) {
        member.reset();
        if (reading)
            write(member.emplace(), *reading);
    }

    Fields m_fields;
};

} // namespace gearbench::detail
