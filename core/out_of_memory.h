#pragma once

#include "core/message.h"

namespace pb {

/// What the user is told of a std::bad_alloc.
[[nodiscard]] inline Message outOfMemory()
{
    return msg("There is not enough memory for this. Take a shorter range, a lower rate or fewer estimators.");
}

} // namespace pb
