#include "core/engine/plugins/program_spec.h"

#include "core/engine/plugins/adc.h"
#include "core/engine/plugins/settings.h"
#include "core/estimators/registry.h"
#include "core/io/file_names.h"

#include <QFileInfo>
#include <QLibrary>

#include <algorithm>

namespace pb::engine::plugins {
namespace {

using estimators::Method;
using estimators::Parameter;
using estimators::Spec;
using Kind = Program::Kind;

/// In the order of Kind.
const QStringList& prefixes()
{
    static const QStringList all{"python", "exec", "lib"};
    return all;
}

Message nameOf(Kind kind)
{
    if (kind == Kind::Library)
        return msg("Your own estimator, as a library");
    return kind == Kind::Python ? msg("Your own estimator, in Python") : msg("Your own estimator, as a program");
}

bool isSame(const Parameter& a, const Parameter& b)
{
    return a.key == b.key && a.initial() == b.initial() && a.allowed() == b.allowed();
}

/// A file's name may hold a colon, and so may a setting.
qsizetype endOfFileName(const QString& text)
{
    for (qsizetype end = text.size(); end > 0; end = text.lastIndexOf(u':', end - 1)) {
        if (io::infoOf(text.left(end)).isFile())
            return end;
    }
    const qsizetype colon = text.contains(u'=') ? text.lastIndexOf(u':', text.indexOf(u'=')) : -1;
    return colon > 0 ? colon : text.size();
}

} // namespace

Spec programSpec(Kind kind, const QString& target, bool shortLabel, const QJsonObject& values)
{
    const QFileInfo file(target);
    const Spec spec(std::make_shared<const Method>(
        Method{.id = (prefixes().at(static_cast<qsizetype>(kind)) + u':' + target).toStdString(),
               .name = nameOf(kind),
               .summary = msg("It is loaded again whenever its file, or a module that it imports, is saved."),
               .source = target.toStdString(),
               .parameters = standInParameters(values),
               .external = std::make_shared<const Program>(kind, target),
               .label = shortLabel && (kind != Kind::Command || file.isFile()) ? file.fileName().toStdString() : ""}));
    return withValues(spec, values);
}

Spec specForFile(const QString& path)
{
    const QString absolute = QFileInfo(path).absoluteFilePath();
    if (io::extensionOf(path) == u"py")
        return programSpec(Kind::Python, absolute, true);
    if (QLibrary::isLibrary(path))
        return programSpec(Kind::Library, absolute, true);
    if (io::extensionOf(path) != u"m" && !QFileInfo(path).isExecutable())
        throw io::errorIn(
            path,
            msg("this is not a Python file, an Octave file or a program. Compile C first, and choose the program."));
    return programSpec(Kind::Command, absolute, true);
}

Spec restarted(const Spec& spec)
{
    const Program& program = *Program::of(spec);
    Method method = spec.method();
    method.external = std::make_shared<const Program>(program.kind(), program.target());
    return Spec(std::make_shared<const Method>(std::move(method)));
}

std::optional<Spec> asDeclared(const Spec& spec, const Progress& progress)
{
    const Program* program = Program::of(spec);
    if (program == nullptr || program->kind() == Kind::Command)
        return std::nullopt;
    Method method = spec.method();
    try {
        const Hello hello = program->hello(progress);
        method.parameters =
            hello.adcBits > 0 ? std::vector{Adc::fullScaleParameter()} : declaredParameters(hello.settings);
    } catch (const InputError&) {
        return std::nullopt;
    }
    if (std::ranges::equal(method.parameters, spec.method().parameters, isSame))
        return std::nullopt;
    return Spec(std::make_shared<const Method>(std::move(method)));
}

Spec withDeclaredSettings(const Spec& spec)
{
    const std::optional<Spec> declared = asDeclared(spec, Progress());
    return declared ? withValues(*declared, changedValues(spec)) : spec;
}

Spec parseAnySpec(const QString& text)
{
    const QString prefix = text.section(u':', 0, 0).trimmed();
    const QString rest = text.section(u':', 1).trimmed();
    if (!prefixes().contains(prefix))
        return estimators::parseSpec(text.toStdString());
    if (rest.isEmpty())
        throw InputError(msg("Give python:FILE, lib:FILE or exec:COMMAND."));
    const auto kind = static_cast<Kind>(prefixes().indexOf(prefix));
    if (kind == Kind::Command)
        return programSpec(kind, rest, false);
    const QString file = rest.left(endOfFileName(rest));
    static_cast<void>(io::InputFile(file));
    const QJsonObject values = parseValues((prefix + u':' + file).toStdString(), rest.mid(file.size() + 1));
    return withDeclaredSettings(programSpec(kind, file, false, values));
}

} // namespace pb::engine::plugins
