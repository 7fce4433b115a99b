#include "ui/panels/colour_picker.h"

#include "ui/charts/format.h"
#include "ui/charts/theme.h"
#include "ui/panels/swatch.h"
#include "ui/panels/widgets.h"
#include "ui/session/session.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QScreen>

namespace pb::ui {
namespace {

using charts::Ink;

constexpr int perRow = 7;

/// Positions beyond it repeat its colours.
int paletteSize()
{
    const charts::Theme theme;
    int size = 1;
    while (theme.colour(Ink::series(size)) != theme.colour(Ink::series(0)))
        ++size;
    return size;
}

QString describeColour(const project::Project& project, int position, int own)
{
    const auto other = std::ranges::find(project.estimators, position, &project::EstimatorEntry::colour);
    return position == own || other == project.estimators.end()
               ? tx("Colour %1", position + 1)
               : tx("Colour %1, in exchange with %2", position + 1, other->namedSpec().label());
}

/// A grid of buttons, between which the arrow keys move.
class ColourPicker final : public QFrame {
public:
    ColourPicker(Session& session, int colour, QWidget* parent) : QFrame(parent, Qt::Popup)
    {
        described(this, "colours", tx("Colours"));
        setAttribute(Qt::WA_DeleteOnClose);
        setFrameShape(Box);
        auto* grid = new QGridLayout(this);
        grid->setContentsMargins(4, 4, 4, 4);
        grid->setSpacing(1);
        for (int position = 0, size = paletteSize(); position < size; ++position) {
            const QString name = describeColour(session.project(), position, colour);
            auto* button = described(new QToolButton, QString("colour.%1").arg(position), name, name);
            button->setIcon(swatch(Ink::series(position)));
            button->setIconSize({18, 18});
            button->setAutoRaise(true);
            button->setCheckable(true);
            button->setChecked(position == colour % size);
            button->installEventFilter(this);
            grid->addWidget(button, position / perRow, position % perRow);
            m_buttons << button;
            connect(button, &QToolButton::clicked, this, [this, &session, colour, position] {
                close();
                session.edit([&](project::Project& project) { project.recolour(colour, position); });
            });
        }
        m_buttons[colour % m_buttons.size()]->setFocus();
        // The colour stands for its trace only as long as the set-up stays.
        connect(&session, &Session::changed, this, &QWidget::close);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
            return false;
        static const QMap<int, int> steps{
            {Qt::Key_Left, -1}, {Qt::Key_Right, 1}, {Qt::Key_Up, -perRow}, {Qt::Key_Down, perRow}};
        const int key = dynamic_cast<QKeyEvent&>(*event).key();
        const qsizetype position = m_buttons.indexOf(watched);
        const bool chooses = key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space;
        if (event->type() == QEvent::ShortcutOverride) {
            event->accept();
        } else if (chooses) {
            m_buttons[position]->click();
        } else if (steps.contains(key)) {
            QToolButton* next = m_buttons.value(position + steps[key], m_buttons[position]);
            setAttribute(Qt::WA_KeyboardFocusChange);
            next->setFocus(Qt::TabFocusReason);
        }
        return chooses || steps.contains(key);
    }

private:
    QList<QToolButton*> m_buttons;
};

} // namespace

void pickColour(Session& session, int colour, QWidget* parent, QPoint place)
{
    auto* picker = new ColourPicker(session, colour, parent);
    picker->adjustSize();
    const QRect room = parent->screen()->availableGeometry();
    picker->move(place.x(), std::min(place.y(), room.bottom() - picker->height()));
    picker->show();
}

} // namespace pb::ui
