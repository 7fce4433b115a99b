#pragma once

#include "core/io/fields.h"
#include "core/project/project.h"

#include <QDir>

/// The parts of a project file that name other files. Each reader throws InputError.
namespace pb::project {

/// Turns paths into what the file holds, and back. The built-in example's stays as it is.
class Folder {
public:
    explicit Folder(const QString& projectPath) : m_folder(QFileInfo(projectPath).absoluteDir()) {}

    [[nodiscard]] QString relative(const QString& path) const
    {
        return path.startsWith(u":/") ? path : m_folder.relativeFilePath(QFileInfo(path).absoluteFilePath());
    }

    [[nodiscard]] QString absolute(const io::JsonNode& node) const
    {
        return QDir::cleanPath(m_folder.absoluteFilePath(QString::fromStdString(node.text())));
    }

private:
    QDir m_folder;
};

/// An object that holds the fields of `owner` and nothing else. It may be absent.
template <typename Owner>
void readObject(Owner& owner, const std::optional<io::JsonNode>& object)
{
    if (object) {
        object->allowOnly(io::keysOf(Owner::fields()));
        io::readFields(owner, *object);
    }
}

template <typename Owner>
[[nodiscard]] QJsonObject objectOf(const Owner& owner)
{
    QJsonObject object;
    io::writeFields(owner, object);
    return object;
}

/// A device that has no colour gets a negative one.
[[nodiscard]] RecordingChoice recordingFrom(const io::JsonNode& node, const Folder& folder);
[[nodiscard]] QJsonObject recordingJson(const RecordingChoice& choice, const Folder& folder);

/// What the Compliance section holds beside its fields: how a plan is written, and the files of a device's run.
[[nodiscard]] QStringList deviceTestKeys();
void readDeviceTest(analyses::ComplianceChoices& choices, const io::JsonNode& section, const Folder& folder);
void writeDeviceTest(const analyses::ComplianceChoices& choices, QJsonObject& section, const Folder& folder);

void readEstimators(Project& project, const io::JsonNode& list, const Folder& folder);
[[nodiscard]] QJsonObject estimatorJson(const EstimatorEntry& entry, const Folder& folder);

[[nodiscard]] standards::ProfilePtr profileFrom(const io::JsonNode& node, const Folder& folder);
[[nodiscard]] QJsonValue profileJson(const standards::ProfilePtr& profile, const Folder& folder);

} // namespace pb::project
