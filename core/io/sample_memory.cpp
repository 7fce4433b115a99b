#include "core/io/sample_memory.h"

#include <memory>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace pb::io {

void reserveSamples(std::vector<double>& samples, std::size_t count)
{
    samples.reserve(count);
#ifdef __linux__
    constexpr std::size_t hugePageBytes = 1 << 21;
    void* start = samples.data();
    std::size_t bytes = count * sizeof(double);
    // It is only advice, so a refusal changes nothing.
    if (std::align(hugePageBytes, hugePageBytes, start, bytes) != nullptr)
        madvise(start, bytes - bytes % hugePageBytes, MADV_HUGEPAGE);
#endif
}

} // namespace pb::io
