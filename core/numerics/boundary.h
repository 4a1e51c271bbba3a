#pragma once

namespace gearbench::detail {

/// The point between `holds` and `fails` where `test` stops being true, approached from the side where it is.
/// By bisection, to 2^-48 of the interval.
template <class Test>
double boundary(double holds, double fails, const Test& test) {
    for (int i = 0; i < 48; ++i) {
        const double middle = 0.5 * (holds + fails);
        (test(middle) ? holds : fails) = middle;
    }
    return holds;
}

} // namespace gearbench::detail
