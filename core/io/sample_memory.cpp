#include "core/io/sample_memory.h"

#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace pb::io {

void askForHugePages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes)
{
#ifdef __linux__
    constexpr std::size_t hugePageBytes = 1 << 21;
    // It is only advice, so a refusal changes nothing.
    if (std::align(hugePageBytes, hugePageBytes, start, bytes) != nullptr)
        madvise(start, bytes - bytes % hugePageBytes, MADV_HUGEPAGE);
#endif
}

void reserveSamples(std::vector<double>& samples, std::size_t count)
{
    samples.reserve(count);
    askForHugePages(samples.data(), count * sizeof(double));
}

} // namespace pb::io
