#include "core/working/formula.h"

#include "core/text/message.h"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <map>

namespace gearbench {
namespace {

using Type = Formula::Type;

const std::map<std::string, double (*)(double), std::less<>>& unaryFunctions() {
    static const std::map<std::string, double (*)(double), std::less<>> functions{
        {"sqrt", [](double x) { return std::sqrt(x); }},  {"sin", [](double x) { return std::sin(x); }},
        {"cos", [](double x) { return std::cos(x); }},    {"tan", [](double x) { return std::tan(x); }},
        {"asin", [](double x) { return std::asin(x); }},  {"acos", [](double x) { return std::acos(x); }},
        {"atan", [](double x) { return std::atan(x); }},  {"inv", [](double x) { return std::tan(x) - x; }},
        {"ln", [](double x) { return std::log(x); }},     {"log", [](double x) { return std::log10(x); }},
        {"exp", [](double x) { return std::exp(x); }},    {"abs", [](double x) { return std::abs(x); }},
        {"floor", [](double x) { return std::floor(x); }}};
    return functions;
}

Formula node(Type type, Formula left, Formula right) {
    Formula joined;
    joined.type = type;
    joined.children.push_back(std::move(left));
    joined.children.push_back(std::move(right));
    return joined;
}

class Parser {
public:
    explicit Parser(std::string_view notation) : m_whole(notation), m_rest(notation) {}

    Formula whole() {
        Formula formula = comparison();
        require(peek() == '\0' && m_rest.empty());
        return formula;
    }

private:
    Formula comparison() {
        Formula left = sum();
        if (!take('<'))
            return left;
        const Type type = take('=') ? Type::lessOrEqual : Type::less;
        return node(type, std::move(left), sum());
    }

    Formula sum() { return chain('+', Type::add, '-', Type::subtract, &Parser::product); }
    Formula product() { return chain('*', Type::multiply, '/', Type::divide, &Parser::factor); }

    Formula chain(char sign, Type type, char otherSign, Type otherType, Formula (Parser::*operand)()) {
        Formula left = (this->*operand)();
        while (peek() == sign || peek() == otherSign) {
            require(++m_joints < mostJoints);
            const Type joining = peek() == sign ? type : otherType;
            m_rest.remove_prefix(1);
            left = node(joining, std::move(left), (this->*operand)());
        }
        return left;
    }

    Formula factor() {
        require(++m_depth < deepestNesting);
        Formula result;
        if (take('-')) {
            result.type = Type::negate;
            result.children.push_back(factor());
        } else {
            result = atom();
            if (take('^'))
                result = node(Type::power, std::move(result), factor());
        }
        --m_depth;
        return result;
    }

    Formula atom() {
        if (take('(')) {
            Formula inner = comparison();
            require(take(')'));
            return inner;
        }
        if (take('['))
            return unitConstant();
        return std::isdigit(static_cast<unsigned char>(peek())) != 0 ? number() : named();
    }

    Formula unitConstant() {
        const std::size_t end = m_rest.find(']');
        require(end != std::string_view::npos);
        Formula constant;
        constant.type = Type::unit;
        constant.unit = findUnit(m_rest.substr(0, end));
        require(constant.unit != nullptr);
        m_rest.remove_prefix(end + 1);
        return constant;
    }

    Formula number() {
        Formula literal;
        const auto [end, error] = std::from_chars(m_rest.data(), m_rest.data() + m_rest.size(), literal.value);
        require(error == std::errc{});
        literal.text.assign(m_rest.data(), end);
        m_rest.remove_prefix(literal.text.size());
        return literal;
    }

    Formula named() {
        Formula name;
        const auto inName = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c == '\''; };
        name.text.assign(m_rest.begin(), std::ranges::find_if_not(m_rest, inName));
        require(!name.text.empty());
        m_rest.remove_prefix(name.text.size());
        if (name.text == "pi") {
            name.value = pi;
            return name;
        }
        name.type = take('(') ? Type::function : Type::symbol;
        if (name.type == Type::function) {
            name.children.push_back(comparison());
            while (take(','))
                name.children.push_back(comparison());
            const std::size_t count = name.children.size();
            require(take(')') && (name.text == "min" || name.text == "max" || (name.text == "if" && count == 3) ||
                                  (unaryFunctions().contains(name.text) && count == 1)));
        }
        return name;
    }

    char peek() {
        while (m_rest.starts_with(' '))
            m_rest.remove_prefix(1);
        return m_rest.empty() ? '\0' : m_rest.front();
    }

    bool take(char c) {
        const bool found = peek() == c;
        if (found)
            m_rest.remove_prefix(1);
        return found;
    }

    void require(bool condition) const {
        if (!condition)
            throw Error({GB_TEXT("the formula “%1” is malformed"), m_whole});
    }

    // A tree is walked by recursion, and each joint of a chain deepens it.
    static constexpr int deepestNesting = 100;
    static constexpr int mostJoints = 5000;
    std::string_view m_whole;
    std::string_view m_rest;
    int m_depth = 0;
    int m_joints = 0;
};

void collectSymbols(const Formula& formula, std::vector<std::string>& found) {
    if (formula.type == Type::symbol && std::ranges::find(found, formula.text) == found.end())
        found.push_back(formula.text);
    for (const Formula& child : formula.children)
        collectSymbols(child, found);
}

} // namespace

Formula Formula::parse(std::string_view notation) {
    return Parser(notation).whole();
}

double Formula::evaluate(const std::function<double(std::string_view)>& valueOf) const {
    const auto child = [&](std::size_t i) { return children[i].evaluate(valueOf); };
    switch (type) {
    case Type::number: return value;
    case Type::symbol: return valueOf(text);
    case Type::unit: return unit->factor;
    case Type::add: return child(0) + child(1);
    case Type::subtract: return child(0) - child(1);
    case Type::multiply: return child(0) * child(1);
    case Type::divide: return child(0) / child(1);
    case Type::power: return std::pow(child(0), child(1));
    case Type::negate: return -child(0);
    case Type::less: return child(0) < child(1) ? 1.0 : 0.0;
    case Type::lessOrEqual: return child(0) <= child(1) ? 1.0 : 0.0;
    case Type::function: break;
    }
    if (text == "if")
        return child(child(0) != 0.0 ? 1 : 2);
    if (const auto unary = unaryFunctions().find(text); unary != unaryFunctions().end())
        return unary->second(child(0));
    double extreme = child(0);
    for (std::size_t i = 1; i < children.size(); ++i)
        extreme = text == "min" ? std::min(extreme, child(i)) : std::max(extreme, child(i));
    return extreme;
}

std::vector<std::string> Formula::symbols() const {
    std::vector<std::string> found;
    collectSymbols(*this, found);
    return found;
}

} // namespace gearbench
