-- Drives the server as a user of Neovim would, and prints what the editor then shows as JSON.
local seen = {}

local function wait(what, test)
  if not vim.wait(60000, test, 10) then error('Gave up waiting for ' .. what) end
end

local function codes(buffer)
  return vim.tbl_map(function(one) return one.code or one.user_data.lsp.code end, vim.diagnostic.get(buffer))
end

local function drive()
  local answered = {}
  local id = vim.lsp.start_client({
    name = 'truehue',
    cmd = vim.json.decode(vim.env.TRUEHUE),
    root_dir = vim.fn.getcwd(),
    flags = { debounce_text_changes = 0 },
    handlers = {
      ['textDocument/publishDiagnostics'] = function(problem, result, ...)
        answered[vim.uri_to_bufnr(result.uri)] = result.version
        return vim.lsp.handlers['textDocument/publishDiagnostics'](problem, result, ...)
      end,
    },
  })
  local function open(path)
    vim.cmd('edit ' .. path)
    vim.lsp.buf_attach_client(0, id)
    return vim.api.nvim_get_current_buf()
  end
  local function ask(method, word, more)
    vim.fn.cursor(1, 1)
    assert(vim.fn.search(word) > 0, word)
    local params = vim.tbl_extend('force', vim.lsp.util.make_position_params(0, 'utf-16'), more or {})
    local answer = assert(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, params, 60000))[id]
    return assert(answer.result, vim.inspect(answer))
  end
  local function lines(buffer) return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, true), '\n') end

  vim.o.hidden = true
  local theme, card = open('theme.css'), open('card.css')
  -- An edit to two buffers reaches the server as two, and it may answer between them.
  local function settled(what)
    local sent = vim.lsp.util.buf_versions
    local function isAnswered(buffer) return answered[buffer] ~= nil and answered[buffer] == sent[buffer] end
    wait(what, function() return isAnswered(theme) and isAnswered(card) end)
    -- What was published along with those has come once a later answer has.
    ask('documentColor', 'card')
    return vim.list_extend(codes(card), codes(theme))
  end

  local faults = settled('the first diagnostics')
  local first = vim.diagnostic.get(card)[1]
  seen.first = { faults, lines(card):sub(first.col + 1, first.end_col) }

  local range = { start = { line = 0, character = 0 }, ['end'] = { line = 1, character = 0 } }
  local actions = ask('codeAction', 'txet', { range = range, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(actions[1].edit, 'utf-16')
  seen.fixed = #settled('the quick fix')
  seen.hover = ask('hover', 'text').contents.value

  vim.lsp.util.apply_workspace_edit(ask('rename', 'text', { newName = '--ink' }), 'utf-16')
  seen.renamed = { #settled('the rename'), lines(theme), lines(card) }

  vim.api.nvim_buf_set_lines(theme, 1, 2, true, { '.dark { --ink: #333333; --paper: #111111; }' })
  seen.unsaved = settled('the unsaved theme')

  vim.fn.writefile({ '{ "rules": { "contrast": "off" } }' }, 'truehue.config.json')
  wait('the new config', function() return #codes(card) + #codes(theme) == 0 end)

  vim.lsp.stop_client(id)
  wait('the server to end', function() return vim.lsp.client_is_stopped(id) end)
end

local ok, problem = pcall(drive)
io.stdout:write(ok and vim.json.encode(seen) or tostring(problem))
vim.cmd(ok and 'qall!' or 'cquit!')
