// Serves one shared library that implements phasorbench_estimator.h. core/engine/plugins/protocol.h has the messages.
#include "resources/examples/phasorbench_estimator.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <complex>
#include <csignal>
#include <cstdio>
#include <numbers>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

#include <fcntl.h>
#ifdef _WIN32
#include <io.h>
#include <windows.h>
#else
#include <dlfcn.h>
#include <sys/wait.h>
#include <unistd.h>
#endif
#ifdef __linux__
#include <sys/prctl.h>
#endif

namespace {

static_assert(std::endian::native == std::endian::little, "the messages are little-endian");

constexpr double twoPi = 2 * std::numbers::pi;

struct Library {
    const char* path = nullptr;
    void* handle = nullptr;
    const pb_description* description = nullptr;
    decltype(&pb_init) init = nullptr;
    decltype(&pb_push) push = nullptr;
    decltype(&pb_push_adc) pushAdc = nullptr;
    decltype(&pb_take) take = nullptr;
};

struct Signal {
    pb_setup setup{};
    std::ptrdiff_t count = 0;
    std::vector<double> samples; ///< phase after phase
    std::vector<double> timesS;  ///< rising
};

#ifdef _WIN32
constexpr const char* nullDevice = "NUL";

void* openLibrary(const char* path)
{
    // A dialog about a crash or a missing DLL would look like a hang.
    SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
    // The DLLs that it needs are looked for beside it, if its path has backslashes.
    std::string native = path;
    std::ranges::replace(native, '/', '\\');
    void* handle = LoadLibraryExA(native.c_str(), nullptr, LOAD_WITH_ALTERED_SEARCH_PATH);
    if (handle == nullptr)
        throw std::runtime_error("Windows cannot load it (error " + std::to_string(GetLastError()) +
                                 "). Build it as a 64-bit DLL, and put those that it needs beside it.");
    return handle;
}

void* symbolIn(void* handle, const char* name)
{
    return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(handle), name));
}
#else
constexpr const char* nullDevice = "/dev/null";

void* openLibrary(const char* path)
{
    void* handle = dlopen(path, RTLD_NOW);
    if (handle == nullptr)
        throw std::runtime_error(std::string(dlerror()) + ". Build it with -shared -fPIC, and -lm if it needs that.");
    return handle;
}

void* symbolIn(void* handle, const char* name)
{
    return dlsym(handle, name);
}
#endif

template <typename Pointer>
void find(void* handle, const char* name, Pointer& pointer)
{
    pointer = reinterpret_cast<Pointer>(symbolIn(handle, name));
    if (pointer == nullptr)
        throw std::runtime_error(std::string("The library does not define ") + name + "; see phasorbench_estimator.h.");
}

Library load(const char* path)
{
    void* handle = openLibrary(path);
    Library library{.path = path, .handle = handle};
    find(handle, "pb_estimator", library.description);
    if (library.description->version != PB_ESTIMATOR_VERSION)
        throw std::runtime_error("pb_estimator.version is " + std::to_string(library.description->version) +
                                 ", and this bench knows version 1.");
    const int bits = library.description->adc_bits;
    if (bits < 0 || bits == 1 || bits > 32)
        throw std::runtime_error("pb_estimator.adc_bits is " + std::to_string(bits) + ". It may be 0, or 2 to 32.");
    find(handle, "pb_init", library.init);
    if (bits > 0)
        find(handle, "pb_push_adc", library.pushAdc);
    else
        find(handle, "pb_push", library.push);
    find(handle, "pb_take", library.take);
    return library;
}

/// False at the end of the input.
bool receive(std::FILE* input, std::span<double> values)
{
    return std::fread(values.data(), sizeof(double), values.size(), input) == values.size();
}

bool receive(std::FILE* input, Signal& signal)
{
    // The first word is the tag.
    std::array<double, 7> header{};
    if (!receive(input, header))
        return false;
    signal.setup = {.sample_rate_hz = header[1],
                    .nominal_hz = header[2],
                    .report_rate = static_cast<std::int32_t>(header[3]),
                    .phases = static_cast<std::int32_t>(header[4])};
    signal.count = static_cast<std::ptrdiff_t>(header[5]);
    signal.samples.resize(signal.setup.phases * signal.count);
    signal.timesS.resize(static_cast<std::size_t>(header[6]));
    return receive(input, signal.samples) && receive(input, signal.timesS);
}

void send(std::FILE* output, const char* tag, const std::vector<double>& values)
{
    if (std::fputs(tag, output) < 0 ||
        std::fwrite(values.data(), sizeof(double), values.size(), output) != values.size() || std::fflush(output) != 0)
        throw std::runtime_error("The bench no longer listens.");
}

void push(const Library& library, const Signal& signal, std::ptrdiff_t sample)
{
    std::array<double, 3> values{};
    for (int k = 0; k < signal.setup.phases; ++k)
        values[k] = signal.samples[k * signal.count + sample];
    if (library.push != nullptr) {
        library.push(values.data());
        return;
    }
    std::array<std::int32_t, 3> counts{};
    std::ranges::transform(values, counts.begin(), [](double value) { return static_cast<std::int32_t>(value); });
    library.pushAdc(counts.data());
}

/// The library's report, moved on by `earlyS` at its own frequency and ROCOF, and turned by `turnRad`.
std::array<double, 5> take(const Library& library, double nominalHz, double earlyS, double turnRad)
{
    pb_report report{.real = NAN, .imag = NAN, .frequency_hz = NAN, .rocof_hz_per_s = NAN};
    if (library.take(&report) == 0)
        return {NAN};
    const bool hasFrequency = library.description->no_frequency == 0;
    const bool hasRocof = library.description->no_rocof == 0;
    const double carriedRad = hasFrequency ? twoPi * (report.frequency_hz - nominalHz) * earlyS : 0;
    const std::complex phasor =
        std::complex(report.real, report.imag) * std::exp(std::complex(0.0, turnRad + carriedRad));
    return {phasor.real(), phasor.imag(), report.frequency_hz + (hasRocof ? report.rocof_hz_per_s * earlyS : 0),
            report.rocof_hz_per_s, (hasFrequency ? 0.0 : 1.0) + (hasRocof ? 0.0 : 2.0)};
}

std::vector<double> answerTo(const Library& library, const Signal& signal)
{
    pb_setup setup = signal.setup;
    if (const char* refusal = library.init(&setup))
        throw std::runtime_error(std::string("pb_init: ") + refusal);
    const double rateHz = signal.setup.sample_rate_hz;
    if (!(setup.delay_samples >= 0 && setup.delay_samples <= rateHz))
        throw std::runtime_error("pb_init: delay_samples must be from 0 to one second's worth.");

    // Firmware counts its reports from its first sample, so that is the one nearest to a report instant.
    const double periodSamples = rateHz / signal.setup.report_rate;
    const auto first = static_cast<std::ptrdiff_t>(std::fmod(signal.timesS.front() * rateHz + 0.5, periodSamples));
    const double turnRad = -twoPi * signal.setup.nominal_hz * static_cast<double>(first) / rateHz;

    std::vector<double> answer{static_cast<double>(signal.timesS.size())};
    std::ptrdiff_t next = first;
    for (const double timeS : signal.timesS) {
        const double due = timeS * rateHz + setup.delay_samples;
        // Half a sample's delay must not round one way for some reports and the other way for the rest.
        const auto last = static_cast<std::ptrdiff_t>(std::floor(due + 0.5 + 1e-6));
        for (; next <= last && next < signal.count; ++next)
            push(library, signal, next);
        const std::array report =
            last >= first && last < signal.count
                ? take(library, signal.setup.nominal_hz, (due - static_cast<double>(last)) / rateHz, turnRad)
                : std::array<double, 5>{NAN};
        answer.insert(answer.end(), report.begin(), report.end());
    }
    return answer;
}

#ifdef _WIN32
/// Firmware expects its static variables as a reset leaves them, which is how a DLL has them when it is loaded again.
void answerAfresh(Library& library, const Signal& signal, std::FILE* output)
{
    const std::vector<double> answer = answerTo(library, signal);
    FreeLibrary(static_cast<HMODULE>(library.handle));
    if (GetModuleHandleA(library.path) != nullptr)
        throw std::runtime_error("The library stays loaded, so its static variables cannot be reset.");
    library = load(library.path);
    send(output, "PBRESULT", answer);
}
#else
/// In a copy of this process, since firmware expects its static variables as a reset leaves them. If the copy ends
/// badly, this process ends in the same way.
void answerAfresh(const Library& library, const Signal& signal, std::FILE* output)
{
    // The library may itself exit with any code.
    constexpr int answered = 85;
    const pid_t copy = fork();
    if (copy == 0) {
#ifdef __linux__
        prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
        send(output, "PBRESULT", answerTo(library, signal));
        _exit(answered);
    }
    int status = 0;
    if (copy < 0 || waitpid(copy, &status, 0) < 0)
        throw std::runtime_error("No process could be started for the signal.");
    if (WIFSIGNALED(status))
        static_cast<void>(std::raise(SIGKILL));
    if (WEXITSTATUS(status) != answered)
        _exit(WEXITSTATUS(status));
}
#endif

void serve(const char* path)
{
#ifdef _WIN32
    _setmode(fileno(stdin), _O_BINARY);
    _setmode(fileno(stdout), _O_BINARY);
#endif
    // The library gets neither pipe, so whatever it prints is harmless.
    std::FILE* input = fdopen(dup(fileno(stdin)), "rb");
    std::FILE* output = fdopen(dup(fileno(stdout)), "wb");
    if (input == nullptr || output == nullptr || dup2(open(nullDevice, O_RDONLY), fileno(stdin)) < 0 ||
        dup2(fileno(stderr), fileno(stdout)) < 0 || std::setvbuf(stdout, nullptr, _IONBF, 0) != 0)
        throw std::runtime_error("The pipes could not be set up.");

    Library library = load(path);
    const pb_description& own = *library.description;
    send(output, "PBPLUGIN", {1, static_cast<double>(own.phases), own.lead_in_s, static_cast<double>(own.adc_bits), 0});
    for (Signal signal; receive(input, signal);)
        answerAfresh(library, signal, output);
}

} // namespace

int main(int argc, char** argv)
{
    try {
        if (argc != 2)
            throw std::runtime_error("PhasorBench starts this program for an estimator given as lib:FILE.");
        serve(argv[1]);
        return 0;
    } catch (const std::exception& error) {
        static_cast<void>(std::fprintf(stderr, "%s\n", error.what()));
        return 1;
    }
}
