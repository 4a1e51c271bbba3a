#pragma once

#include "tests/support/support.h"

namespace testing {

/// Input beyond one of the stated limits. `attempt` returns the refusal, which should hold `words`.
struct Oversized {
    const char* name;
    const char* words;
    std::function<QString()> attempt;
};

std::vector<Oversized> oversizedInputs();

} // namespace testing
