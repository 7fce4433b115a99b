#pragma once

#include "core/message.h"

#include <stdexcept>

namespace pb {

/// A mistake in something the user supplied. The message is complete and fit to show as it is.
class InputError : public std::runtime_error {
public:
    explicit InputError(Message message) : std::runtime_error(message.text()), m_message(std::move(message)) {}

    [[nodiscard]] const Message& message() const { return m_message; }

private:
    Message m_message;
};

} // namespace pb
