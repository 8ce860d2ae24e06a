// Values as a flat list of doubles, which JavaScript reads and writes without parsing.
//
// A number, a flag or an enumerator is one double. An optional value is a flag, and then the value
// if there is one. A list or a text is its length, and then its items. A struct is the fields that
// its overload of `fields` names.
#pragma once

#include <chrono>
#include <cstring>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace upward::js {

template <class Value>
concept Number = std::is_arithmetic_v<Value> || std::is_enum_v<Value>;

class NumberReader {
 public:
  explicit NumberReader(std::string_view bytes) : bytes_(bytes) {}

  void operator()(auto&... values) { (read(values), ...); }

  template <class Value>
  [[nodiscard]] Value next() {
    Value value{};
    read(value);
    return value;
  }

 private:
  void read(double& number) {
    if (bytes_.size() < sizeof number) throw std::logic_error("the request ends too early");
    std::memcpy(&number, bytes_.data(), sizeof number);
    bytes_.remove_prefix(sizeof number);
  }
  void read(std::chrono::duration<double>& time) {
    time = std::chrono::duration<double>(next<double>());
  }
  template <class Value>
  void read(std::optional<Value>& value) {
    if (next<bool>()) read(value.emplace());
  }
  template <class Item>
  void read(std::vector<Item>& list) {
    list.resize(next<std::size_t>());
    for (Item& item : list) read(item);
  }
  template <class Value>
  void read(Value& value) {
    if constexpr (Number<Value>) {
      value = static_cast<Value>(static_cast<long long>(next<double>()));
    } else {
      fields(*this, value);
    }
  }

  std::string_view bytes_;
};

class NumberWriter {
 public:
  void operator()(const auto&... values) { (write(values), ...); }

  [[nodiscard]] std::string bytes() && { return std::move(bytes_); }

 private:
  void write(double number) {
    bytes_.append(reinterpret_cast<const char*>(&number), sizeof number);
  }
  void write(const std::string& text) {
    write(std::vector<unsigned char>(text.begin(), text.end()));
  }
  template <class Value>
  void write(const std::optional<Value>& value) {
    write(value.has_value());
    if (value) write(*value);
  }
  template <class Item>
  void write(const std::vector<Item>& list) {
    write(list.size());
    for (const Item& item : list) write(item);
  }
  template <class Value>
  void write(const Value& value) {
    if constexpr (Number<Value>) {
      write(static_cast<double>(static_cast<long long>(value)));
    } else {
      fields(*this, value);
    }
  }

  std::string bytes_;
};

}  // namespace upward::js
