#pragma once

#include "ui/charts/dialogs.h"

namespace pb::ui {

/// Shows an InputError from `work` over `parent`, instead of letting it through.
template <typename Work>
void guarded(QWidget* parent, const Work& work)
{
    try {
        work();
    } catch (const InputError& error) {
        showError(parent, error.message());
    }
}

} // namespace pb::ui
