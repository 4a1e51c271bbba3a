#include "core/units/parse_quantity.h"

#include "core/text/message.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace gearbench {
namespace {

constexpr std::size_t longestEntry = 200;

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

constexpr std::array<std::string_view, 4> spaces{" ", "\t", "\xC2\xA0", "\xE2\x80\xAF"};

/// "12 500" as "12500". A group has just three digits, and is no numerator.
std::string withoutGrouping(std::string_view entry) {
    std::string text(entry);
    int digits = 0; // of the group so far; a fraction's never count as one
    for (std::size_t at = 0; at < text.size(); ++at) {
        for (const std::string_view space : spaces) {
            const std::string_view rest = std::string_view(text).substr(at);
            const std::string_view group = rest.starts_with(space) ? rest.substr(space.size(), 4) : "";
            if (digits >= 1 && digits <= 3 && std::ranges::find_if_not(group, isDigit) - group.begin() == 3 &&
                !group.ends_with('/')) {
                text.erase(at, space.size());
                digits = 0;
            }
        }
        digits = isDigit(text[at]) ? digits + 1 : text[at] == '.' || text[at] == ',' ? 4 : 0;
    }
    return text;
}

class Arithmetic {
public:
    Arithmetic(std::string_view text, bool commaIsDecimal)
        : m_whole(text), m_ungrouped(withoutGrouping(text)), m_rest(m_ungrouped), m_commaIsDecimal(commaIsDecimal) {}

    double sum() {
        double value = product();
        while (true) {
            if (take("+"))
                value += product();
            else if (takeMinus())
                value -= product();
            else
                return value;
        }
    }

    std::string_view rest() {
        skipSpaces();
        return m_rest.substr(0, m_rest.find_last_not_of(" \t\r\n") + 1);
    }

private:
    double product() {
        double value = factor();
        while (true) {
            if (take("*") || take("×"))
                value *= factor();
            else if (!unitFollows() && take("/"))
                value /= factor();
            else
                return value;
        }
    }

    double factor() {
        if (takeMinus())
            return -factor();
        take("+");
        double value = 0.0;
        if (take("(")) {
            value = sum();
            if (!take(")"))
                throw Error({GB_TEXT("“%1” has an unclosed bracket"), m_whole});
        } else {
            value = mixedNumber();
        }
        return take("^") ? std::pow(value, factor()) : value;
    }

    double mixedNumber() {
        const double whole = number();
        skipSpaces();
        const std::size_t slash = m_rest.find_first_not_of("0123456789");
        if (slash == 0 || slash >= m_rest.size() - 1 || m_rest.empty() || m_rest[slash] != '/' ||
            !isDigit(m_rest[slash + 1]))
            return whole;
        const double numerator = number();
        take("/");
        return whole + numerator / number();
    }

    double number() {
        skipSpaces();
        std::string digits(m_rest.substr(0, m_rest.find_first_not_of("0123456789.,")));
        if (std::ranges::count_if(digits, [](char c) { return !isDigit(c); }) > 1)
            throw Error({GB_TEXT("“%1” has more than one decimal mark; leave out thousands separators"), m_whole});
        const std::size_t comma = digits.find(',');
        if (!m_commaIsDecimal && comma >= 1 && comma <= 3 && digits.size() == comma + 4 && digits.front() != '0')
            throw Error(
                {GB_TEXT("“%1” is ambiguous: the comma may mark decimals or thousands; use a point or no comma"),
                 m_whole});
        std::string text(m_rest);
        if (comma != std::string::npos)
            text[comma] = '.';
        double value = 0.0;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
        if (digits.empty() || error != std::errc{})
            throw Error({GB_TEXT("“%1” is not a number"), m_whole});
        m_rest.remove_prefix(static_cast<std::size_t>(end - text.data()));
        return value;
    }

    bool unitFollows() { return rest() == "/min" || rest() == "/in"; }
    bool takeMinus() { return take("-") || take("−"); }

    bool take(std::string_view token) {
        skipSpaces();
        const bool found = m_rest.starts_with(token);
        if (found)
            m_rest.remove_prefix(token.size());
        return found;
    }

    void skipSpaces() {
        for (bool skipped = true; skipped;) {
            skipped = false;
            for (const std::string_view space : spaces)
                if (m_rest.starts_with(space)) {
                    m_rest.remove_prefix(space.size());
                    skipped = true;
                }
        }
    }

    std::string_view m_whole;
    std::string m_ungrouped;
    std::string_view m_rest;
    bool m_commaIsDecimal;
};

} // namespace

Reading parseQuantity(std::string_view text, Kind kind, ReadingRules rules) {
    if (text.size() > longestEntry)
        throw Error(GB_TEXT("the entry is too long to be a number"));
    Arithmetic arithmetic(text, rules.commaIsDecimal);
    const double number = arithmetic.sum();
    const std::string_view spelling = arithmetic.rest();
    const Unit& usual = displayUnit(kind, UnitSystem::si);
    const bool plain = kind == Kind::number || kind == Kind::count || kind == Kind::hardness;

    const Unit* unit = plain ? &usual : rules.assumedUnit;
    if (!spelling.empty())
        unit =
            findUnit(spelling.starts_with('/') ? "1" + std::string(spelling) : std::string(spelling), usual.dimension);
    if (unit == nullptr && spelling.empty())
        throw Error({GB_TEXT("“%1” needs its unit, such as %2"), text, usual.symbol});
    if (unit == nullptr && plain)
        throw Error({GB_TEXT("“%1” should be a plain number"), text});
    if (unit == nullptr)
        throw Error({GB_TEXT("“%1” is no unit for this value; use one such as %2"), spelling, usual.symbol});
    if (!std::isfinite(unit->toSi(number)))
        throw Error({GB_TEXT("“%1” has no finite value"), text});
    return {unit->toSi(number), unit};
}

std::string writeQuantity(double si, const Unit& unit) {
    std::array<char, 32> buffer{};
    const double value = unit.fromSi(si) + 0.0; // adding zero drops the sign of -0
    const auto written =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, std::chars_format::general, 12);
    const std::string number(buffer.data(), written.ptr);
    if (unit.symbol == "°")
        return number + " deg";
    return unit.symbol.empty() ? number : number + " " + std::string(unit.symbol);
}

} // namespace gearbench
