#include "core/estimators/adaptive_taylor/tone_search.h"

#include "core/dsp/kernels.h"
#include "core/estimators/adaptive_taylor/short_window.h"

#include <algorithm>

namespace pb::estimators::adaptive {
namespace {

constexpr std::size_t mostTones = 6;
constexpr std::size_t mostPlainTones = 2;
/// As a share of the nominal frequency.
constexpr double lowestTone = 0.1;

// How many bins a tone keeps from others. Any closer, and the two share the signal out in huge, cancelling parts.
constexpr double fromFundamental = 1.5;
constexpr double fromWideFundamental = 2.3;
constexpr double fromTones = 0.5;
constexpr double fromHarmonics = 0.15;

constexpr double longestStep = 0.5;
constexpr double splitBy = 0.45;
/// The energy of a peak's three terms, over the noise in one, from which it is a tone.
constexpr double leastClarity = 35;

// The share of the residual energy that each move must leave at most.
constexpr double leftByAdding = 0.9;
constexpr double leftBySplitting = 0.5;
constexpr double leftByWidening = 0.25;
constexpr double leftByRaising = 1.0 / 30;
/// A tone whose loss raises the residual energy by less than this factor goes.
constexpr double worthKeeping = 1.3;

struct Peak {
    double bins = 0;
    double energy = 0;
};

double energyWithin(std::span<const double> terms, double bins, double reach)
{
    const auto indexOf = [&](double at) {
        return std::clamp<std::ptrdiff_t>(std::lround(2 * at) - 1, 0, std::ssize(terms));
    };
    const std::span near = terms.subspan(indexOf(bins - reach), indexOf(bins + reach + 0.5) - indexOf(bins - reach));
    return dsp::dot(near, near);
}

/// The three neighbouring terms with the most energy, where `isAllowed`, and the centre of the energy around them.
template <typename Test>
Peak peakOf(std::span<const double> terms, Test isAllowed)
{
    int best = 0;
    double most = 0;
    for (int m = 2; m < std::ssize(terms); ++m) {
        const double energy = terms[m - 2] * terms[m - 2] + terms[m - 1] * terms[m - 1] + terms[m] * terms[m];
        if (energy > most && isAllowed(m / 2.0))
            std::tie(best, most) = std::pair(m, energy);
    }
    double sum = 0;
    double moment = 0;
    for (int m = std::max(best - 2, 1); m <= std::min(best + 2, static_cast<int>(terms.size())); ++m) {
        sum += terms[m - 1] * terms[m - 1];
        moment += terms[m - 1] * terms[m - 1] * m / 2;
    }
    return most > 0 ? Peak{moment / sum, most} : Peak();
}

/// Whether the variance of a term is under `variance`, judged by the median, which tones do not move.
bool isNoiseUnder(double variance, std::span<const double> terms)
{
    constexpr double medianOfASquare = 0.455;
    const double square = medianOfASquare * variance;
    return std::ranges::count_if(terms, [=](double term) { return term * term < square; }) > std::ssize(terms) / 2;
}

/// Close tones can fit anything nearby, by parts that are far larger than their sum.
bool cancelsOut(const LongFit& fit)
{
    return std::ranges::any_of(
        fit.tones, [&](const LongPart& tone) { return std::norm(tone.c[0]) > std::norm(fit.fundamental.c[0]); });
}

/// The second harmonic's column can stand in for part of a tone beside it, whose frequency then never settles. The cure
/// is a model without that column, in which a real second harmonic is one more tone.
bool leansOnSecondHarmonic(const ToneSearch& found)
{
    constexpr double nearBins = 2.5;
    const LongFit& fit = found.fit;
    const double harmonic = 2 * fit.model.carrier;
    const auto swingsNearIt = [&](const LongPart& tone) {
        return std::abs(tone.carrier - harmonic) < nearBins && std::norm(tone.c[1]) > 0.01 * std::norm(tone.c[0]);
    };
    return std::ranges::any_of(fit.tones, swingsNearIt) ||
           (!found.isExplained && energyWithin(fit.residual, harmonic, nearBins) > fit.residualEnergy / 2);
}

class Search {
public:
    Search(const LongWindow& window, const LongWindow::Terms& signal, bool isRich)
        : m_window(window), m_signal(signal), m_isRich(isRich)
    {
    }

    [[nodiscard]] ToneSearch run(int lowestHarmonic) const
    {
        // The short window's frequency may be a bin off, so the spectrum's peak is the start.
        const Peak peak = peakOf(interleaved(m_signal), [&](double bins) {
            return std::abs(bins / m_window.nominalBins() - 1) <= trackingRange;
        });
        ToneSearch search{.fit = refined({.carrier = peak.energy > 0 ? peak.bins : m_window.nominalBins(),
                                          .lowestHarmonic = lowestHarmonic})};
        search.plainEnergy = search.fit.residualEnergy;
        for (std::size_t move = 0; move < 2 * mostTones; ++move) {
            search.isExplained = isExplained(search.fit);
            std::optional<LongFit> richer = search.isExplained ? std::nullopt : bestMoveFrom(search.fit);
            if (!richer)
                break;
            search.fit = std::move(*richer);
            if (search.fit.model.isWide && search.fit.tones.empty())
                search.plainEnergy = search.fit.residualEnergy;
        }
        dropSpareTones(search.fit);
        return search;
    }

private:
    [[nodiscard]] bool standsOut(const Peak& peak, const LongFit& fit) const
    {
        const auto inBand = static_cast<std::size_t>(2 * m_window.highestBins());
        return peak.energy > fit.residualEnergy / 2 ||
               isNoiseUnder(peak.energy / leastClarity, std::span(fit.residual).first(inBand));
    }

    [[nodiscard]] bool isExplained(const LongFit& fit) const
    {
        return fit.residualShare() < 0.01 * negligibleShare ||
               !standsOut(peakOf(fit.residual, [](double) { return true; }), fit);
    }

    [[nodiscard]] bool hasRoom(double tone, const LongModel& model, std::size_t others) const
    {
        return tone >= lowestTone * m_window.nominalBins() && tone <= m_window.highestBins() &&
               std::abs(tone - model.carrier) >= (model.isWide ? fromWideFundamental : fromFundamental) &&
               std::ranges::all_of(std::span(model.tones).first(others),
                                   [=](double other) { return std::abs(tone - other) >= fromTones; });
    }

    /// With each tone moved the least that gives it room.
    [[nodiscard]] LongModel spacedOut(LongModel model) const
    {
        const auto pushed = [](double tone, double from, double least) {
            return std::abs(tone - from) < least ? from + std::copysign(least, tone - from) : tone;
        };
        std::ranges::sort(model.tones);
        for (std::size_t k = 1; k < model.tones.size(); ++k) {
            const double lacking = std::max(fromTones - (model.tones[k] - model.tones[k - 1]), 0.0);
            model.tones[k - 1] -= lacking / 2;
            model.tones[k] += lacking / 2;
        }
        for (double& tone : model.tones) {
            tone = pushed(tone, model.carrier, model.isWide ? fromWideFundamental : fromFundamental);
            tone = std::clamp(tone, lowestTone * m_window.nominalBins(), m_window.highestBins());
            tone = pushed(tone, std::max(std::round(tone / model.carrier), 1.0 * model.lowestHarmonic) * model.carrier,
                          fromHarmonics);
        }
        return model;
    }

    /// Moves all carriers together to their fitted frequencies, while that helps.
    [[nodiscard]] LongFit refined(const LongModel& start) const
    {
        constexpr int mostRounds = 10;
        LongFit best = m_window.fit(m_signal, spacedOut(start));
        double stride = 1;
        for (int round = 0; round < mostRounds; ++round) {
            LongModel next = best.model;
            // A carrier that is x bins off leaves about x⁴ of an order-1 tone's energy, and x² of a harmonic's.
            double gain = 0;
            const auto step = [&](const LongPart& part) {
                const double offset =
                    std::isfinite(part.offset()) ? std::clamp(part.offset(), -longestStep, longestStep) : 0;
                gain += std::norm(part.c[0]) * std::pow(offset, &part == &best.fundamental ? 2 : 4) *
                        (&part == &best.fundamental ? 0.05 : 1);
                return part.carrier + stride * offset;
            };
            if (!next.isWide)
                next.carrier = std::clamp(step(best.fundamental), (1 - trackingRange) * m_window.nominalBins(),
                                          (1 + trackingRange) * m_window.nominalBins());
            std::ranges::transform(best.tones, next.tones.begin(), step);
            if (gain < 0.02 * best.residualEnergy || best.residualShare() < 0.01 * negligibleShare)
                break;
            LongFit fit = m_window.fit(m_signal, spacedOut(next));
            const bool gains = fit.residualEnergy < 0.95 * best.residualEnergy;
            // Beside DC or another tone, a step can be twice too long.
            const bool overshot = fit.residualEnergy > 1.05 * best.residualEnergy && stride == 1;
            if (fit.residualEnergy < best.residualEnergy)
                best = std::move(fit);
            if (!gains && !overshot)
                break;
            stride = overshot ? 0.4 : 1;
        }
        return best;
    }

    using Move = std::optional<LongFit>;

    [[nodiscard]] Move ifItLeaves(double share, const LongModel& model, const LongFit& from) const
    {
        LongFit fit = refined(model);
        return fit.residualEnergy < share * from.residualEnergy ? Move(std::move(fit)) : std::nullopt;
    }

    [[nodiscard]] bool mayHaveAnotherTone(const LongFit& fit) const
    {
        return fit.tones.size() < (m_isRich ? mostTones : mostPlainTones);
    }

    [[nodiscard]] Move added(const LongFit& fit) const
    {
        const Peak peak = peakOf(fit.residual, [&](double bins) { return hasRoom(bins, fit.model, fit.tones.size()); });
        if (!mayHaveAnotherTone(fit) || !standsOut(peak, fit))
            return std::nullopt;
        LongModel model = fit.model;
        model.tones.push_back(peak.bins);
        return ifItLeaves(leftByAdding, model, fit);
    }

    /// One tone of order 1 can hide two.
    [[nodiscard]] Move split(const LongFit& fit) const
    {
        const auto swing = [](const LongPart& tone) { return std::norm(tone.c[1]) + std::norm(tone.c[2]); };
        const auto widest = std::ranges::max_element(
            fit.tones, {}, [&](const LongPart& tone) { return energyWithin(fit.residual, tone.carrier, 2.5); });
        if (!m_isRich || !mayHaveAnotherTone(fit) || widest == fit.tones.end() || swing(*widest) < fit.residualEnergy ||
            energyWithin(fit.residual, widest->carrier, 2.5) < fit.residualEnergy / 2)
            return std::nullopt;
        LongModel model = fit.model;
        model.tones[widest - fit.tones.begin()] -= splitBy;
        model.tones.push_back(widest->carrier + splitBy);
        return ifItLeaves(leftBySplitting, model, fit);
    }

    /// Without this, modulation is taken for tones.
    [[nodiscard]] Move widened(const LongFit& fit) const
    {
        if (fit.model.isWide || !m_isRich ||
            energyWithin(fit.residual, fit.model.carrier, 3) < (1 - leftByWidening) * fit.residualEnergy)
            return std::nullopt;
        LongModel model = fit.model;
        model.isWide = true;
        std::erase_if(model.tones,
                      [&](double tone) { return std::abs(tone - model.carrier) < fromWideFundamental - longestStep; });
        return ifItLeaves(leftByWidening, model, fit);
    }

    /// This follows an oscillation that grows.
    [[nodiscard]] Move raised(const LongFit& fit) const
    {
        double near = 0;
        for (const LongPart& tone : fit.tones)
            near += std::norm(tone.c[1]) > 10 * fit.residualEnergy ? energyWithin(fit.residual, tone.carrier, 2.5) : 0;
        if (fit.model.toneOrder == 2 || !m_isRich || near < 0.8 * fit.residualEnergy)
            return std::nullopt;
        LongModel model = fit.model;
        model.toneOrder = 2;
        LongFit richer = refined(model);
        return richer.residualEnergy < leftByRaising * fit.residualEnergy || isExplained(richer)
                   ? Move(std::move(richer))
                   : std::nullopt;
    }

    [[nodiscard]] Move bestMoveFrom(const LongFit& fit) const
    {
        Move best;
        for (const auto move : {&Search::raised, &Search::added, &Search::split}) {
            if (Move next = (this->*move)(fit);
                next && !cancelsOut(*next) && (!best || next->residualEnergy < best->residualEnergy))
                best = std::move(next);
            if (best && isExplained(*best))
                break;
        }
        Move wide = widened(fit);
        return wide && (!best || wide->residualEnergy < 2 * best->residualEnergy) ? wide : best;
    }

    void dropSpareTones(LongFit& fit) const
    {
        // A tone with this many times the residual's energy is needed, unless a neighbour can stand in for it.
        constexpr double surelyNeeded = 1000;
        for (std::size_t k = fit.tones.size(); k-- > 0 && fit.tones.size() > 1;) {
            LongModel model = fit.model;
            model.tones.erase(model.tones.begin() + static_cast<std::ptrdiff_t>(k));
            const bool isAlone = std::ranges::none_of(
                model.tones, [&](double other) { return std::abs(other - fit.model.tones[k]) < 1; });
            if (isAlone && std::norm(fit.tones[k].c[0]) > surelyNeeded * fit.residualEnergy)
                continue;
            if (Move poorer = ifItLeaves(worthKeeping, model, fit);
                poorer && (isExplained(*poorer) || !isExplained(fit)))
                fit = std::move(*poorer);
        }
    }

    const LongWindow& m_window;
    const LongWindow::Terms& m_signal;
    bool m_isRich;
};

} // namespace

ToneSearch searchTones(const LongWindow& window, const LongWindow::Terms& signal, bool isRich)
{
    const Search search(window, signal, isRich);
    ToneSearch found = search.run(2);
    if (!isRich || !leansOnSecondHarmonic(found))
        return found;
    const ToneSearch without = search.run(3);
    return without.isExplained || without.fit.residualEnergy < found.fit.residualEnergy ? without : found;
}

} // namespace pb::estimators::adaptive
