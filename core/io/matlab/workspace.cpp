#include "core/io/matlab/workspace.h"

#include "core/io/file_names.h"
#include "core/io/files.h"
#include "core/io/matlab/handles.h"
#include "core/text.h"

#include <array>
#include <span>

namespace pb::io::matlab {
namespace {

/// The library holds a variable whole, beside the channels that are made of it.
constexpr std::size_t mostValuesInAll = 100'000'000;

template <typename T>
std::vector<double> valuesAs(const matvar_t& entry)
{
    const std::span values(static_cast<const T*>(entry.data), entry.nbytes / sizeof(T));
    return {values.begin(), values.end()};
}

/// Null unless the entry is a matrix of real numbers.
auto decoderOf(const matvar_t& entry)
{
    // In the order of matio_classes, from MAT_C_DOUBLE.
    constexpr std::array decoders{valuesAs<double>,       valuesAs<float>,         valuesAs<std::int8_t>,
                                  valuesAs<std::uint8_t>, valuesAs<std::int16_t>,  valuesAs<std::uint16_t>,
                                  valuesAs<std::int32_t>, valuesAs<std::uint32_t>, valuesAs<std::int64_t>,
                                  valuesAs<std::uint64_t>};
    const bool isNumeric = entry.class_type >= MAT_C_DOUBLE && entry.class_type <= MAT_C_UINT64;
    return isNumeric && entry.rank == 2 && entry.isComplex == 0 ? decoders.at(entry.class_type - MAT_C_DOUBLE)
                                                                : nullptr;
}

} // namespace

void requireWithinLimit(const QString& path, std::vector<Variable>& variables)
{
    double total = 0;
    for (const Variable& variable : variables)
        total += static_cast<double>(variable.rows) * static_cast<double>(variable.columns);
    if (total > mostValuesInAll)
        throw errorIn(
            path, msg("its variables hold %1 values; the limit is %2 million.", total, mostValuesInAll / 1'000'000));
    std::erase_if(variables, [](const Variable& variable) { return variable.rows * variable.columns == 0; });
}

Workspace readLevel4Or5(const QString& path)
{
    const File file(Mat_Open(QFile::encodeName(reachable(path)).constData(), MAT_ACC_RDONLY), Mat_Close);
    if (!file)
        throw errorIn(path, msg("this is not a MATLAB file of level 4, 5 or 7.3."));
    std::vector<Variable> variables;
    std::vector<std::string> leftOut;
    while (const Entry entry{Mat_VarReadNextInfo(file.get()), Mat_VarFree}) {
        const std::string name = entry->name != nullptr ? entry->name : "";
        if (decoderOf(*entry) == nullptr) {
            if (entry->class_type != MAT_C_CHAR)
                leftOut.push_back(name);
            continue;
        }
        variables.push_back({.name = name, .rows = entry->dims[0], .columns = entry->dims[1]});
    }
    requireWithinLimit(path, variables);
    for (Variable& variable : variables) {
        const Entry entry(Mat_VarRead(file.get(), variable.name.c_str()), Mat_VarFree);
        if (entry && entry->data != nullptr && decoderOf(*entry) != nullptr)
            variable.values = decoderOf(*entry)(*entry);
        if (variable.values.size() != variable.rows * variable.columns)
            throw errorIn(path, msg("the variable %1 cannot be read whole.", inQuotes(variable.name)));
        variable.isSingle = entry->class_type == MAT_C_SINGLE;
    }
    return {.variables = std::move(variables), .leftOut = std::move(leftOut)};
}

} // namespace pb::io::matlab
