#pragma once

#include "core/model/part.h"
#include "core/text/message.h"
#include "core/units/parse_quantity.h"

#include <functional>
#include <variant>

namespace gearbench::detail {

/// One decision in the model, bound to the member that holds it. Files, the schema, forms, validation and the
/// report's input tables are all made from these, so each input is described once.
struct Field;
using Fields = std::vector<Field>;

struct Range {
    double least;
    double most;

    [[nodiscard]] bool holds(double value) const {
        return value >= least - 1e-12 * std::abs(least) && value <= most + 1e-12 * std::abs(most);
    }
};

struct Option {
    std::string_view key;
    Text label;
};

struct NumberField {
    Kind kind;
    Range range;
    bool optional;
    std::function<std::optional<Reading>()> get;
    std::function<void(std::optional<Reading>)> set;
};

struct ChoiceField {
    std::span<const Option> options;
    std::function<int()> get;
    std::function<void(int)> set;
};

struct FlagField {
    bool* value;
};

struct TextField {
    enum class Form { line, paragraphs, id };
    std::string* value;
    Form form;
};

struct ReferenceField {
    Id* value;
    PartKind kind;
    std::optional<PartKind> otherKind;
};

struct ReferencesField {
    std::vector<Id>* values;
    PartKind kind;
};

struct GroupField {
    std::function<Fields()> fields;
    std::function<Fields()> defaults; ///< Those of a new group, for reading only.
    std::function<bool()> present;
    std::function<void(bool)> setPresent; ///< Null for a group that is always there.
};

struct ListField {
    Text item;
    std::function<int()> size;
    std::function<Fields(int)> fields;
    std::function<Fields()> defaults; ///< Those of a new item, for reading only.
    std::function<void(int)> resize;
    std::function<void(int)> duplicate;
    std::function<void(int)> remove;
};

struct Field {
    std::string_view key;
    Text label;
    std::variant<NumberField, ChoiceField, FlagField, TextField, ReferenceField, ReferencesField, GroupField, ListField>
        access;
    Text tip;
    Text whenEmpty; ///< What an empty optional value means. A reference without it must be filled.
    Text conflict;  ///< Why its value cannot stand beside another field's; usually empty.
    bool isRequired = false;
    bool isAdvanced = false;
    bool isShown = true; ///< A hidden field has no effect, but is kept.
    bool isOverride = false;
    bool isTable = false;

    template <class Access>
    [[nodiscard]] const Access* as() const {
        return std::get_if<Access>(&access);
    }

    Field& help(Text text) { return with(tip, text); }
    Field& ifEmpty(Text meaning) { return with(whenEmpty, meaning); }
    Field& required() { return with(isRequired, true); }
    Field& advanced() { return with(isAdvanced, true); }
    Field& shownIf(bool condition) { return with(isShown, condition); }
    Field& refusedIf(bool condition, Text reason) { return with(conflict, condition ? reason : Text{}); }
    Field& table() { return with(isTable, true); }

private:
    template <class T>
    Field& with(T& member, T value) {
        member = value;
        return *this;
    }
};

const Field* findField(const Fields& fields, std::string_view key);

/// "must lie between … and …", or nothing for a value that the field takes.
std::optional<Message> objectionTo(const NumberField& field, double value);

/// Whether any field below holds a value; an empty group is left out of files and reports.
bool holdsAnything(const Field& field);

/// Whether two of a kind hold the same values in the same units, to the twelve digits that a file keeps.
bool holdSame(const Fields& first, const Fields& second);

/// Calls `visit` with every field below that is neither a group nor a list, hidden ones too.
void visitLeaves(const Fields& fields, const std::function<void(const Field&)>& visit);

} // namespace gearbench::detail
