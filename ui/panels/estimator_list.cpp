#include "ui/panels/estimator_list.h"

#include "ui/charts/format.h"
#include "ui/charts/theme.h"
#include "ui/panels/colour_picker.h"
#include "ui/panels/icons.h"
#include "ui/panels/row_pointer.h"
#include "ui/panels/swatch.h"
#include "ui/panels/widgets.h"
#include "ui/session/session.h"

#include <QAction>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QToolTip>

namespace pb::ui {
namespace {

using Row = EstimatorListModel::Row;

QRect eyeOf(const QRect& row)
{
    return row.adjusted(row.width() - 26, 0, 0, 0);
}

} // namespace

class EstimatorList::Delegate final : public QStyledItemDelegate {
public:
    explicit Delegate(EstimatorList& list) : QStyledItemDelegate(&list), m_list(list) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Row& row = m_list.rows().at(index.row());
        if (row.kind == Row::Kind::Heading) {
            paintHeading(*painter, option, row);
            return;
        }
        // A pale selection leaves each swatch its own colour.
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, QColor(60, 140, 210, 60));
        if (m_list.m_session.pointedAt() == row.colour)
            painter->fillRect(option.rect, tint(charts::Ink::series(row.colour)));
        QStyleOptionViewItem rest = option;
        rest.state &= ~(QStyle::State_Selected | QStyle::State_MouseOver);
        rest.rect.setRight(eyeOf(option.rect).left());
        QStyledItemDelegate::paint(painter, rest, index);
        if (row.ticked || option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_Selected))
            paintEye(*painter, option, m_list.m_session.project().shownAlone() == row.colour);
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override
    {
        return {0, option.fontMetrics.height() + 2};
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override
    {
        const std::size_t entry = m_list.rows().at(index.row()).entry;
        auto* line = described(new QLineEdit(parent), "estimatorName", tx("Name"));
        line->setFrame(false);
        line->setMaxLength(estimators::longestName);
        line->setPlaceholderText(qs(m_list.m_session.project().estimators.at(entry).spec.label()));
        return line;
    }

    [[nodiscard]] QRect swatchOf(const QModelIndex& index) const
    {
        QStyleOptionViewItem option;
        m_list.initViewItemOption(&option);
        option.rect = m_list.visualRect(index);
        initStyleOption(&option, index);
        return m_list.style()->subElementRect(QStyle::SE_ItemViewItemDecoration, &option, &m_list) +
               QMargins(2, 2, 2, 2);
    }

private:
    static void paintHeading(QPainter& painter, const QStyleOptionViewItem& option, const Row& row)
    {
        QFont font = option.font;
        font.setPointSizeF(font.pointSizeF() * 0.9);
        const QRect line = option.rect.adjusted(3, 0, -5, 0);
        painter.save();
        painter.fillRect(option.rect, option.palette.window());
        painter.setPen(charts::Theme::of(option.palette).faintText());
        painter.setFont(font);
        painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, row.count);
        font.setBold(true);
        painter.setFont(font);
        painter.drawText(line, Qt::AlignLeft | Qt::AlignVCenter, row.text);
        painter.restore();
    }

    void paintEye(QPainter& painter, const QStyleOptionViewItem& option, bool isDown) const
    {
        const QRect box = eyeOf(option.rect).adjusted(2, 0, -2, 0);
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        if (isDown) {
            painter.setPen(option.palette.color(QPalette::Link));
            painter.setBrush(QColor(60, 140, 210, 110));
            painter.drawRoundedRect(QRectF(box).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
        } else if (!option.state.testFlag(QStyle::State_MouseOver)) {
            painter.setOpacity(0.45);
        }
        m_list.m_alone->icon().paint(&painter, QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, {14, 14}, box));
        painter.restore();
    }

    EstimatorList& m_list;
};

EstimatorList::EstimatorList(Session& session)
    : m_session(session), m_rows(new EstimatorListModel(session, this)), m_delegate(new Delegate(*this)),
      m_alone(addCommand("alone", tx("Show this estimator &alone, or all again"), {Qt::Key_Return, Qt::Key_Enter},
                         &EstimatorList::toggleAlone)),
      m_rename(addCommand("rename", tx("&Rename"), {Qt::Key_F2}, &EstimatorList::rename)),
      m_recolour(addCommand("recolour", tx("Change &colour…"), {Qt::SHIFT | Qt::Key_F2}, &EstimatorList::recolour))
{
    described(this, "estimators", tx("Estimators"));
    QListView::setModel(m_rows);
    setItemDelegate(m_delegate);
    setIconSize({12, 12});
    setUniformItemSizes(true);
    setTextElideMode(Qt::ElideMiddle);
    setEditTriggers(NoEditTriggers);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setAutoScroll(false);
    setVerticalScrollMode(ScrollPerPixel);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setAttribute(Qt::WA_Hover);

    new RowPointer(*this, session, [this](int position) {
        const Row& row = m_rows->at(position);
        return row.ticked ? std::optional(row.colour) : std::nullopt;
    });
    connect(&session, &Session::pointedAtChanged, viewport(), qOverload<>(&QWidget::update));
    connect(m_rows, &QAbstractItemModel::modelReset, this, &EstimatorList::enableActions);
    enableActions();
}

QAction* EstimatorList::addCommand(const QString& name, const QString& text, const QList<QKeySequence>& keys,
                                   void (EstimatorList::*work)())
{
    QAction* action = addAction(themedIcon(name), text, this, work);
    action->setObjectName(name);
    action->setShortcuts(keys);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setToolTip(withUnit(action->iconText(), keys.front().toString(QKeySequence::NativeText)));
    return action;
}

const Row* EstimatorList::currentRow() const
{
    return currentIndex().isValid() ? &m_rows->at(currentIndex().row()) : nullptr;
}

void EstimatorList::enableActions()
{
    const Row* row = currentRow();
    m_alone->setEnabled(row != nullptr);
    m_recolour->setEnabled(row != nullptr);
    m_rename->setEnabled(row != nullptr && row->kind == Row::Kind::Estimator);
}

void EstimatorList::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QListView::currentChanged(current, previous);
    enableActions();
}

void EstimatorList::rename()
{
    scrollTo(currentIndex());
    if (state() != EditingState)
        edit(currentIndex());
}

void EstimatorList::recolour()
{
    pickColour(m_session, currentRow()->colour, this,
               viewport()->mapToGlobal(m_delegate->swatchOf(currentIndex()).bottomLeft()));
}

void EstimatorList::toggleAlone()
{
    m_session.edit([colour = currentRow()->colour](project::Project& project) { project.toggleAlone(colour); });
}

QAction* EstimatorList::actionAt(QPoint position) const
{
    const QModelIndex index = indexAt(position);
    if (!index.flags().testFlag(Qt::ItemIsEnabled))
        return nullptr;
    if (eyeOf(visualRect(index)).contains(position))
        return m_alone;
    return m_delegate->swatchOf(index).contains(position) ? m_recolour : nullptr;
}

void EstimatorList::keyPressEvent(QKeyEvent* event)
{
    const QModelIndex before = currentIndex();
    QListView::keyPressEvent(event);
    if (currentIndex() == before)
        return;
    // With the row above it, which may be its family's heading.
    scrollTo(currentIndex().siblingAtRow(currentIndex().row() - 1));
    scrollTo(currentIndex());
}

void EstimatorList::mousePressEvent(QMouseEvent* event)
{
    QAction* action = event->button() == Qt::LeftButton ? actionAt(event->pos()) : nullptr;
    if (action == nullptr) {
        QListView::mousePressEvent(event);
        return;
    }
    setCurrentIndex(indexAt(event->pos()));
    action->trigger();
}

void EstimatorList::mouseDoubleClickEvent(QMouseEvent* event)
{
    const QModelIndex index = indexAt(event->pos());
    // Two quick clicks on a tick or an eye are two clicks.
    if (index == currentIndex() && event->button() == Qt::LeftButton && actionAt(event->pos()) == nullptr &&
        event->pos().x() > m_delegate->swatchOf(index).right())
        m_rename->trigger();
    else
        mousePressEvent(event);
}

bool EstimatorList::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::ToolTip) {
        const auto& help = dynamic_cast<QHelpEvent&>(*event);
        if (const QAction* action = actionAt(help.pos())) {
            QToolTip::showText(help.globalPos(), action->toolTip(), this);
            return true;
        }
    }
    return QListView::viewportEvent(event);
}

void EstimatorList::paintEvent(QPaintEvent* event)
{
    QListView::paintEvent(event);
    if (m_rows->rowCount({}) > 0 || m_session.project().estimators.empty())
        return;
    QPainter painter(viewport());
    painter.setPen(charts::Theme::of(palette()).faintText());
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, tx("No estimator matches the search."));
}

} // namespace pb::ui
