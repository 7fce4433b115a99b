#pragma once

#include "core/message.h"

namespace pb {

/// What the user is told of a std::bad_alloc.
[[nodiscard]] inline Message outOfMemory()
{
    return msg("There is not enough memory for this. Take a shorter range, a lower rate or fewer estimators.");
}

/// What the user is told where work cannot do without a thread of its own.
[[nodiscard]] inline Message outOfThreads()
{
    return msg("The system refuses to start another thread. Close some programs, or raise the limit on them.");
}

} // namespace pb
