#include "core/io/files.h"
#include "tests/fuzz/targets.h"

#include <algorithm>

// The entry points of libFuzzer. scripts/fuzz names the target in the environment, and gives the corpus first.
namespace {

const pb::fuzz::Target& chosenTarget()
{
    static const auto target =
        std::ranges::find(pb::fuzz::targets(), qEnvironmentVariable("PHASORBENCH_FUZZ"), &pb::fuzz::Target::name);
    if (target == pb::fuzz::targets().end())
        qFatal("PHASORBENCH_FUZZ names no target");
    return *target;
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming,readability-non-const-parameter)
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    const QString corpus = *argc > 1 ? (*argv)[1] : "";
    int number = 0;
    for (const QByteArray& seed : corpus.startsWith("corpus/") ? chosenTarget().seeds() : QList<QByteArray>())
        pb::io::writeFile(corpus + "/seed-" + QString::number(++number), pb::io::viewOf(seed));
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size)
{
    try {
        chosenTarget().parse(QByteArray(data, static_cast<qsizetype>(size)));
    } catch (const pb::InputError&) {
        // Refusing is as good as reading.
    }
    return 0;
}
// NOLINTEND(readability-identifier-naming,readability-non-const-parameter)
