#pragma once

#include <functional>

namespace pb::engine {

/// The calling thread's processor time for `work` once caches are warm: the least of a few runs. Where the system does
/// not count that finely, the least elapsed time stands in.
[[nodiscard]] double warmProcessorTimeS(const std::function<void()>& work);

} // namespace pb::engine
