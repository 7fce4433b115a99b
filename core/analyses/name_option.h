#pragma once

#include "core/io/setting.h"

namespace pb::analyses {

[[nodiscard]] inline io::Option nameOption()
{
    return {"name", "TEXT",
            "What results call an estimator. Give one for each --estimator, in their order; an empty one names none."};
}

} // namespace pb::analyses
