#include "core/analyses/papers/choices.h"

#include "core/analyses/papers/reproduction.h"

namespace pb::analyses {
namespace {

QStringList paperIds()
{
    QStringList ids;
    for (const papers::Paper& each : papers::papers())
        ids << QString::fromStdString(each.id);
    return ids;
}

} // namespace

const io::Fields<PaperChoices>& PaperChoices::fields()
{
    static const io::Fields<PaperChoices> all{
        io::field(&PaperChoices::paper, {.key = "paper", .domain = io::Domain::choice(paperIds())})};
    return all;
}

Description PaperChoices::description()
{
    return {.id = "papers",
            .title = msg("Papers"),
            .command = "reproduce",
            .usage = "[PAPER]... [--report FILE]",
            .summary = "Recompute the source publications' tables and figures beside the published values. PAPER is " +
                       paperIds().join(", ") + "; the default is all.",
            .input = Description::Input::Names};
}

QStringList PaperChoices::resolve(const Context& context) const
{
    if (context.hasProject)
        return {paper};
    return context.names.isEmpty() || context.names == QStringList{"all"} ? paperIds() : context.names;
}

Job PaperChoices::job(const Context& context) const
{
    return [ids = resolve(context)](engine::Progress& progress) {
        std::vector<papers::Reproduction> all;
        for (const QString& id : ids)
            all.push_back(papers::reproduce(id.toStdString(), progress));
        return Result{.value = std::move(all)};
    };
}

} // namespace pb::analyses
