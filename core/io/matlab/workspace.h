#pragma once

#include <QString>

#include <algorithm>
#include <string>
#include <vector>

namespace pb::io::matlab {

/// A matrix of real numbers, column after column.
struct Variable {
    std::string name;
    std::size_t rows = 0;
    std::size_t columns = 0;
    std::vector<double> values;
    bool isSingle = false;

    [[nodiscard]] bool isVector() const { return std::min(rows, columns) == 1 && values.size() > 1; }
};

/// What a MAT-file holds, apart from text.
struct Workspace {
    std::vector<Variable> variables;
    std::vector<std::string> leftOut; ///< the names of whatever is no real matrix
};

// These throw InputError.

/// By their sizes, before their values are read. Drops those that are empty.
void requireWithinLimit(const QString& path, std::vector<Variable>& variables);
[[nodiscard]] Workspace readLevel4Or5(const QString& path);
[[nodiscard]] Workspace readLevel73(const QString& path);

} // namespace pb::io::matlab
