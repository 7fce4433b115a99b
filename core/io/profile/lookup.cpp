#include "core/io/file_names.h"
#include "core/io/files.h"
#include "core/standards/profile.h"
#include "core/text.h"

#include <QFileInfo>

#include <algorithm>

namespace pb::standards {
namespace {

constexpr qint64 largestFileBytes = 1'000'000;

Profile loadProfile(const QString& path)
{
    return parseProfile(io::readFile(path, largestFileBytes), path);
}

/// An edited copy must not be taken for the standard, nor its limits for verified ones.
Profile markedAsOwn(Profile profile)
{
    const std::string file = QFileInfo(profile.reference).fileName().toStdString();
    for (const ProfilePtr& builtIn : builtInProfiles()) {
        if (profile.name == builtIn->name)
            profile.name = file + " (" + profile.name + ')';
        if (profile.id == builtIn->id)
            profile.id = file;
        if (profile.shortName == builtIn->shortName)
            profile.shortName += '*';
        if (profile.note == builtIn->note)
            profile.note.clear();
    }
    for (auto& entry : profile.cases) {
        for (Requirement& requirement : entry.second) {
            for (Limit& limit : requirement.limits)
                limit.status = limit.status == Status::Provisional ? limit.status : Status::User;
        }
    }
    return profile;
}

/// Names match whatever their case and punctuation, so that "IEEE C37.118.1a-2014" needs no exact spelling.
std::string lettersAndDigits(std::string_view name)
{
    std::string key = lowerAscii(name);
    std::erase_if(key, [](char c) { return std::isalnum(static_cast<unsigned char>(c)) == 0; });
    return key;
}

} // namespace

const std::vector<ProfilePtr>& builtInProfiles()
{
    static const std::vector<ProfilePtr> all = [] {
        std::vector<ProfilePtr> loaded;
        for (const char* id : {"iec-60255-118-1", "ieee-c37.118.1-2011", "gb-26862"}) {
            Profile profile = loadProfile(QStringLiteral(":/profiles/%1.json").arg(id));
            profile.reference = id;
            loaded.push_back(std::make_shared<const Profile>(std::move(profile)));
        }
        return loaded;
    }();
    return all;
}

ProfilePtr ownProfile(const QByteArray& text, const QString& path)
{
    return std::make_shared<const Profile>(markedAsOwn(parseProfile(text, path)));
}

ProfilePtr findProfile(const QString& idOrPath)
{
    const bool looksLikePath = io::extensionOf(idOrPath) == u"json";
    const std::string key = lettersAndDigits(idOrPath.toStdString());
    std::vector<std::string> ids;
    for (const ProfilePtr& profile : builtInProfiles()) {
        const bool isAlias = std::ranges::find(profile->aliases, key, lettersAndDigits) != profile->aliases.end();
        if (lettersAndDigits(profile->id) == key || lettersAndDigits(profile->name) == key || isAlias)
            return profile;
        ids.push_back(profile->id);
    }
    if (looksLikePath || io::infoOf(idOrPath).exists())
        return ownProfile(io::readFile(idOrPath, largestFileBytes), idOrPath);
    throw InputError(msg("There is no standard %1. Give a profile file, or one of %2.",
                         inQuotes(idOrPath.toStdString()), join(ids, ", ")));
}

} // namespace pb::standards
