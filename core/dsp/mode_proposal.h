#pragma once

#include "core/dsp/modal_fit.h"

namespace pb::dsp {

/// Adds one damped sinusoid after another, refitting all together each time, for as long as that explains much more.
/// Some may only follow the noise. `checkpoint` is called now and then, and may throw.
[[nodiscard]] ModalFit proposeModes(const ModalFitter& fitter, const std::function<void()>& checkpoint);

/// The frequency that stands out most from the noise, whatever its envelope.
[[nodiscard]] double clearestOmega(const ModalFitter& fitter);

} // namespace pb::dsp
