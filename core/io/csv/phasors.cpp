#include "core/io/csv/phasors.h"

#include "core/io/csv/phasor_table.h"

namespace pb::io {

DeviceFrames readPhasors(CsvTable table, const PhasorMapping& mapping)
{
    return phasorsFromTable(std::move(table), {}, mapping).chosenFrames();
}

DeviceFrames readPhasors(const QString& path, const PhasorMapping& mapping)
{
    return readPhasors(CsvTable::load(path, {}), mapping);
}

} // namespace pb::io
