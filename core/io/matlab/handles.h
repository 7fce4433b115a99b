#pragma once

#include <matio.h>
#include <memory>

namespace pb::io::matlab {

using File = std::unique_ptr<mat_t, decltype(&Mat_Close)>;
using Entry = std::unique_ptr<matvar_t, decltype(&Mat_VarFree)>;

} // namespace pb::io::matlab
