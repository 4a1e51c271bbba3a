#include "core/io/detail/json_fields.h"
#include "core/io/text_file.h"
#include "core/model/limits.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QLocale>

#include <numeric>
#include <set>

namespace gearbench::detail {
namespace {

int lineAt(const QByteArray& text, qsizetype offset) {
    return static_cast<int>(text.left(offset).count('\n')) + 1;
}

/// Qt keeps only one of two equal keys, which would drop a decision unseen. `json` is well formed.
void refuseRepeatedKeys(const QByteArray& json) {
    std::vector<std::set<QByteArray>> open;
    QByteArray lastString;
    for (qsizetype i = 0; i < json.size(); ++i) {
        if (json[i] == '"') {
            const qsizetype start = ++i;
            while (json[i] != '"')
                i += json[i] == '\\' ? 2 : 1;
            lastString = json.mid(start, i - start);
        } else if (json[i] == '{') {
            open.emplace_back();
        } else if (json[i] == '}') {
            open.pop_back();
        } else if (json[i] == ':' && !open.back().insert(lastString).second) {
            throw Error({GB_TEXT("line %1: the key “%2” stands twice in one object"), lineAt(json, i),
                         lastString.toStdString()});
        }
    }
}

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char c : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t replaced =
                diagonal + (std::tolower(static_cast<unsigned char>(c)) == std::tolower(b[j - 1]) ? 0 : 1);
            diagonal = std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1, replaced}));
        }
    }
    return row.back();
}

void expect(bool condition, Text what) {
    if (!condition)
        throw Error({GB_TEXT("expected %1"), what});
}

void readChoice(const ChoiceField& choice, const QString& text) {
    const std::string key = text.trimmed().toLower().replace(' ', '_').toStdString();
    std::string all;
    for (int i = 0; i < countOf(choice.options); ++i) {
        if (choice.options[i].key == key)
            return choice.set(i);
        all.append(all.empty() ? "" : ", ").append(choice.options[i].key);
    }
    throw Error({GB_TEXT("“%1” is none of: %2"), text.toStdString(), all});
}

void readScalar(const Field& field, const QJsonValue& value) {
    if (const auto* references = field.as<ReferencesField>()) {
        expect(value.isArray(), GB_TEXT("a list of identifiers"));
        const QJsonArray ids = value.toArray();
        if (ids.size() > limits::listEntries)
            throw Error({GB_TEXT("a list may hold at most %1 entries"), limits::listEntries});
        for (const auto& id : ids) {
            expect(id.isString(), GB_TEXT("a list of identifiers"));
            references->values->push_back(id.toString().toStdString());
        }
    } else if (const auto* number = field.as<NumberField>(); number != nullptr && value.isDouble()) {
        const Unit& usual = displayUnit(number->kind, UnitSystem::si);
        readText(field, QString::number(value.toDouble(), 'g', QLocale::FloatingPointShortest),
                 {value.toDouble() == 0.0 && usual.offset == 0.0 ? &usual : nullptr});
    } else if (const auto* flag = field.as<FlagField>(); flag != nullptr && value.isBool()) {
        *flag->value = value.toBool();
    } else {
        expect(value.isString(), number != nullptr ? GB_TEXT("a number")
                                 : flag != nullptr ? GB_TEXT("true or false")
                                                   : GB_TEXT("text in quotes"));
        readText(field, value.toString());
    }
}

void readField(const Field& field, const QJsonValue& value, const std::string& path) {
    const auto refuse = [&](const Message& cause) { return Error({GB_TEXT("%1: %2"), path, cause}); };
    if (const auto* group = field.as<GroupField>()) {
        if (!value.isObject())
            throw refuse({GB_TEXT("expected %1"), GB_TEXT("an object in { }")});
        if (group->setPresent)
            group->setPresent(true);
        readFields(value.toObject(), group->fields, path);
    } else if (const auto* list = field.as<ListField>()) {
        const QJsonArray items = value.toArray();
        if (!value.isArray() ||
            std::any_of(items.begin(), items.end(), [](const QJsonValue& item) { return !item.isObject(); }))
            throw refuse({GB_TEXT("expected %1"), GB_TEXT("a list of objects in [ ]")});
        if (items.size() > limits::listEntries)
            throw refuse({GB_TEXT("a list may hold at most %1 entries"), limits::listEntries});
        list->resize(countOf(items));
        for (int i = 0; i < items.size(); ++i) {
            const QJsonObject item = items[i].toObject();
            const QString label = item.value("id").toString(item.value("name").toString(QString::number(i)));
            readFields(
                item, [&] { return list->fields(i); }, path + "[" + label.toStdString() + "]");
        }
    } else {
        try {
            readScalar(field, value);
        } catch (const Error& error) {
            throw refuse(error.message());
        }
    }
}

} // namespace

QJsonObject parseJsonObject(const QByteArray& bytes) {
    const QByteArray json = decodeText(bytes).toUtf8();
    if (json.trimmed().isEmpty())
        throw Error(GB_TEXT("it is empty"));
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(json, &error);
    if (error.error != QJsonParseError::NoError)
        throw Error({GB_TEXT("line %1: this is not valid JSON (%2)"), lineAt(json, error.offset),
                     error.errorString().toStdString()});
    expect(document.isObject(), GB_TEXT("an object in { }"));
    refuseRepeatedKeys(json);
    return document.object();
}

std::optional<std::string_view> nearestKey(const Fields& fields, std::string_view misspelt) {
    std::optional<std::string_view> nearest;
    std::size_t least = std::max<std::size_t>(misspelt.size() / 3, 1) + 1;
    for (const Field& field : fields)
        if (const std::size_t distance = editDistance(misspelt.substr(0, 100), field.key); distance < least) {
            least = distance;
            nearest = field.key;
        }
    return nearest;
}

void readText(const Field& field, const QString& text, ReadingRules rules) {
    if (const auto* number = field.as<NumberField>()) {
        const Reading reading = parseQuantity(text.toStdString(), number->kind, rules);
        if (number->kind == Kind::count && reading.value != std::floor(reading.value))
            throw Error({GB_TEXT("“%1” is not a whole number"), text.toStdString()});
        number->set(reading);
    } else if (const auto* choice = field.as<ChoiceField>()) {
        readChoice(*choice, text);
    } else if (const auto* flag = field.as<FlagField>()) {
        const QString word = text.trimmed().toLower();
        expect(word == "yes" || word == "no" || word == "true" || word == "false", GB_TEXT("true or false"));
        *flag->value = word == "yes" || word == "true";
    } else if (const auto* line = field.as<TextField>()) {
        *line->value = text.toStdString();
    } else if (const auto* reference = field.as<ReferenceField>()) {
        *reference->value = text.toStdString();
    } else {
        throw Error(GB_TEXT("this cannot be given as one value"));
    }
}

void readFields(const QJsonObject& object, const FieldSource& source, const std::string& path) {
    const Fields fields = source();
    const std::string within = path.empty() ? "" : path + ".";
    for (auto member = object.begin(); member != object.end(); ++member) {
        const std::string key = member.key().toStdString();
        const Field* field = findField(fields, key);
        if (const auto meant = field == nullptr ? nearestKey(fields, key) : std::nullopt)
            throw Error({GB_TEXT("%1: unknown key; did you mean “%2”?"), within + key, *meant});
        if (field == nullptr)
            throw Error({GB_TEXT("%1: unknown key"), within + key});
        if (!member.value().isNull())
            readField(*field, member.value(), within + key);
    }
    for (const Field& field : source()) {
        const QJsonValue value = object.value(QLatin1String(field.key.data(), countOf(field.key)));
        if (field.isRequired && field.isShown && (value.isUndefined() || value.isNull()))
            throw Error({GB_TEXT("%1: this key is missing"), within + std::string(field.key)});
    }
}

} // namespace gearbench::detail
