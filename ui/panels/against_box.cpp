#include "ui/panels/against_box.h"

#include "ui/charts/format.h"
#include "ui/panels/widgets.h"

namespace pb::ui {

AgainstBox::AgainstBox(const std::function<void(const QString&)>& choose)
{
    described(this, "against", tx("Against"), tx("A second phasor of the file, to hold the chosen one against."));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(22);
    connect(this, &QComboBox::activated, this, [this, choose] { choose(currentData().toString()); });
}

void AgainstBox::follow(const std::optional<analyses::ChosenPhasors>& chosen, const QString& against)
{
    const io::PhasorFilePtr file = chosen ? chosen->file : nullptr;
    if (file != m_file.lock() || !file) {
        m_file = file;
        clear();
        addItem(tx("nothing"), QString());
        for (std::size_t number = 1, count = file ? file->channelCount() : 0; number <= count; ++number)
            addItem(QString::number(number) + ": " + qs(file->labelOf(number)), QString::number(number));
    }
    selectData(*this, against, against);
    setEnabled(count() > 2 || !against.isEmpty());
}

} // namespace pb::ui
