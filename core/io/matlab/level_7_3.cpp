// Level 7.3 is HDF5. It is read with that library, since matio 1.5 finds no variable in a file that Python wrote.

#include "core/io/file_names.h"
#include "core/io/files.h"
#include "core/io/matlab/workspace.h"
#include "core/text.h"

#include <array>
#include <hdf5.h>
#include <mutex>

namespace pb::io::matlab {
namespace {

/// Any object of the library's. Calls on one that failed to open fail in their turn.
class Handle {
public:
    explicit Handle(hid_t id) : m_id(id) {}
    Handle(const Handle&) = delete;
    Handle& operator=(const Handle&) = delete;
    ~Handle() { H5Idec_ref(m_id); }

    [[nodiscard]] hid_t id() const { return m_id; }

private:
    hid_t m_id;
};

/// Links to elsewhere are not followed.
std::vector<std::string> namesIn(const Handle& file)
{
    std::vector<std::string> names;
    const auto add = [](hid_t /*group*/, const char* name, const H5L_info_t* link, void* to) -> herr_t {
        if (link->type == H5L_TYPE_HARD && name[0] != '#')
            static_cast<std::vector<std::string>*>(to)->emplace_back(name);
        return 0;
    };
    H5Literate(file.id(), H5_INDEX_NAME, H5_ITER_INC, nullptr, add, &names);
    return names;
}

bool isText(const Handle& object)
{
    const Handle attribute(H5Aopen(object.id(), "MATLAB_class", H5P_DEFAULT));
    const Handle type(H5Aget_type(attribute.id()));
    std::array<char, 64> name{};
    const hsize_t bytes = H5Aget_storage_size(attribute.id());
    return H5Tis_variable_str(type.id()) == 0 && bytes < name.size() &&
           H5Aread(attribute.id(), type.id(), name.data()) >= 0 && std::string_view(name.data()) == "char";
}

/// Without its values. Empty unless the object is a matrix of real numbers that lie in this file.
std::optional<Variable> matrixIn(const Handle& object, const std::string& name)
{
    const Handle type(H5Dget_type(object.id()));
    const Handle space(H5Dget_space(object.id()));
    const Handle storage(H5Dget_create_plist(object.id()));
    const H5T_class_t kind = H5Tget_class(type.id());
    const int rank = H5Sget_simple_extent_ndims(space.id());
    if ((kind != H5T_FLOAT && kind != H5T_INTEGER) || rank < 0 || rank > 2 ||
        H5Pget_external_count(storage.id()) != 0 || H5Pget_layout(storage.id()) == H5D_VIRTUAL)
        return std::nullopt;
    // An empty matrix is stored as a list of its dimensions.
    if (H5Aexists(object.id(), "MATLAB_empty") > 0)
        return Variable{.name = name};
    std::array<hsize_t, 2> size{1, 1};
    H5Sget_simple_extent_dims(space.id(), size.data(), nullptr);
    return Variable{.name = name,
                    .rows = size[1],
                    .columns = size[0],
                    .isSingle = kind == H5T_FLOAT && H5Tget_size(type.id()) == 4};
}

} // namespace

Workspace readLevel73(const QString& path)
{
    // The library is often built for one thread only.
    static std::mutex inUse;
    const std::lock_guard lock(inUse);
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);

    const Handle file(H5Fopen(QFile::encodeName(reachable(path)).constData(), H5F_ACC_RDONLY, H5P_DEFAULT));
    if (file.id() < 0)
        throw errorIn(path, msg("it starts as a MATLAB file of level 7.3, but is damaged or cut short."));
    Workspace workspace;
    for (const std::string& name : namesIn(file)) {
        const Handle object(H5Oopen(file.id(), name.c_str(), H5P_DEFAULT));
        if (isText(object))
            continue;
        if (std::optional<Variable> matrix = matrixIn(object, name))
            workspace.variables.push_back(std::move(*matrix));
        else
            workspace.leftOut.push_back(name);
    }
    requireWithinLimit(path, workspace.variables);
    for (Variable& variable : workspace.variables) {
        const Handle object(H5Dopen2(file.id(), variable.name.c_str(), H5P_DEFAULT));
        variable.values.resize(variable.rows * variable.columns);
        if (H5Dread(object.id(), H5T_NATIVE_DOUBLE, H5S_ALL, H5S_ALL, H5P_DEFAULT, variable.values.data()) < 0)
            throw errorIn(path, msg("the variable %1 cannot be read whole.", inQuotes(variable.name)));
    }
    return workspace;
}

} // namespace pb::io::matlab
