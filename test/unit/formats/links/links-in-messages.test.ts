import { linkify } from 'styled-text/links'
import { markdown } from 'styled-text/markdown'
import { describe, expect, test } from 'vitest'
import { links } from '../../../support/helpers'
import { expectLinks } from '../../../support/links'

// ⟦x⟧ is a link. A row without one is all text.
const rows = {
  'where a link starts': [
    'API_URL=⟦https://example.com⟧ →⟦https://example.com⟧ ➡️⟦https://example.com⟧',
    'HOST=⟦example.com⟧ Website:⟦example.com⟧ 👉⟦example.com⟧ ℹ️⟦example.com⟧ wait...⟦example.com⟧ -⟦example.com⟧',
    '1.⟦https://example.com⟧ done.⟦https://example.com⟧ 2024⟦https://example.com⟧ link-⟦HTTPS://EXAMPLE.COM⟧',
    '\u2068⟦https://example.com/a⟧\u2069 \u2066⟦example.com⟧\u2069 \u200f⟦joe@example.com⟧\u200e \u202a⟦example.com/a⟧\u202c',
    'ב-⟦example.com⟧ و⟦example.com⟧ ל⟦joe@example.com⟧',
    'src/example.com /usr/lib/libc.so C:/example.com $user.co .example.com foo().bar.io @example.com',
    'ssh://git@example.com/a s3://bucket.example.com/key git+https://example.com/a.git sftp://example.com',
    'jdbc:mysql://db.example.com/a file:///home/example.com postgres://user:pw@db.example.com/a',
  ],
  'where a link ends': [
    '(see ⟦https://example.com/docs⟧.) ⟦https://example.com/a⟧?! ⟦https://example.com/a⟧:) ⟦https://example.com/⟧...',
    '⟦https://example.com⟧❤️ ⟦https://example.com/a⟧❤️ ⟦https://example.com/a⟧™ ⟦https://example.com/a⟧→next ⟦example.com/a⟧1️⃣',
    "⟦https://example.com⟧¹ ⟦example.com⟧’s ⟦example.com⟧'da ⟦example.com⟧:ssa ⟦https://example.com⟧؟",
    '⟦https://example.com/a⟧(see this) ⟦https://example.com/a(b(c))⟧ ⟦https://example.com/?a[]=1&b[c]=2⟧',
    '⟦https://youtu.be/abc-⟧ ⟦https://youtu.be/abc_⟧ ⟦https://example.com/?t=YQ==⟧ ⟦https://example.com/c++⟧',
    '⟦https://example.com/a,b;c|d⟧, ⟦https://example.com/@1.5,2.5,3z⟧ ⟦https://example.com/compare/a...b⟧',
    '⟦https://a.example/x⟧,⟦https://b.example/y⟧;⟦https://c.example⟧ ⟦https://a.example/?u=a,https://b.example⟧',
    '⟦web.archive.org/web/2020/https://example.com/a⟧ ⟦https://example.com/?to=joe@example.org⟧',
    '{"a":"⟦https://example.com/a⟧","b":"⟦https://example.com/b⟧"} ⟦https://example.com/?q="a"⟧',
    "f('⟦https://example.com/a⟧','b') '⟦https://example.com/it's⟧' ⟦https://example.com/?q='a'⟧",
    '|⟦https://example.com/a⟧|next| ||⟦https://example.com/a⟧||',
    '⟦https://example.com⟧.Then ⟦joe@example.com⟧.Thanks ⟦example.com⟧.It ⟦www.app.Com⟧',
    '⟦https://example.com/می\u200cروم⟧ ⟦https://example.com/?price=€5⟧ ⟦https://example.com/путь⟧.',
    '⟦https://example.com/?utf8=✓&q=a⟧ ⟦https://example.com/🎉/a⟧ ⟦https://example.com/⟧🎉 ⟦https://example.org/wiki/8½⟧',
    '⟦https://example.com/a⟧[1]. ⟦https://example.com/a⟧.[2][13] ⟦example.com/⟧[1], ⟦https://example.com/a[1].pdf⟧ ⟦https://example.com/?a[1]⟧',
    `⟦https://example.com/place/48°51'29.6"N+2°17'40.2"E⟧ {"a":"see ⟦https://example.com/⟧","b":"⟦https://example.com/1⟧"}`,
    '⟦https://example.org/wiki/"Heroes"_(album)⟧ ⟦https://example.org/wiki/The_"Chirping"_Crickets⟧ "see ⟦https://example.com/⟧"',
    '⟦https://example.org/wiki/Россия_—_родина⟧ ⟦https://example.org/wiki/君の名は。_(映画)⟧。',
  ],
  'scripts without spaces': [
    '⟦https://example.com/2024年報告.pdf⟧ ⟦https://example.com/3月/a⟧ ⟦https://example.com/1⟧です.Thanks',
    '⟦example.jp⟧(公式) ⟦https://example.org/wiki/日本と⟧⟦https://example.com⟧',
    '⟦https://example.org/wiki/JR東日本⟧ ⟦https://example.com⟧を見る ⟦https://example.com/a⟧を見る ⟦https://example.com/1⟧です',
    '⟦https://example.org/wiki/2024年の日本⟧。⟦https://example.org/wiki/遊☆戯☆王⟧ ⟦https://example.org/wiki/L’Aquila⟧',
    '⟦https://example.com/日本2024年⟧ ⟦https://example.com/a/⟧を参照 ⟦https://example.com/?q=東京⟧',
    '⟦https://example.com/⟧と⟦https://example.org⟧ ⟦https://example.com⟧和⟦example.org⟧',
    '⟦https://例え.jp⟧を見る ⟦https://www.日本語.jp/⟧ ⟦https://例え.テスト⟧ ⟦https://example.com⟧.감사합니다',
    '⟦http://localhost⟧と⟦example.com⟧ ⟦http://localhost:3000⟧で ⟦http://192.168.0.1⟧にアクセス',
    '⟦https://example.com⟧。⟦joe@example.org⟧ 連絡は⟦joe@example.com⟧まで ดูที่⟦example.com⟧ครับ ⟦https://example.com/a⟧……',
  ],
  'an address that is not whole': [
    'https://example.com/a/very/lo… https://example.co… example.com/a… joe@example.co… https://example.…',
    'https://example.com/users/<id>/posts https://example.com/?key=<YOUR_KEY> ⟦https://example.com/⟧<br>',
    'https://example.com/a/…/b https://example.com/a/.../b https://example.com/a_(b…',
    'https://exam\u200bple.com exam\u00adple.com https://example.co\u00adm https://example.com/a\u200bb https://example.com/a\u200b/b https://example.com/\u200b/b',
    'https://example.com:99999 https://example.com:80a https://example.com:PORT/a http://localhost:$PORT',
    'https:// https://exa http://-a.example.com http://999.1.1.1/ http://1.2.3 http://2130706433/',
    `www.${'a.'.repeat(30)}com https://www.example.${'c'.repeat(70)}`,
    'https://example.com/\u2068a\u2069 https://\u2068example.com\u2069/a https://a.comhttps://b.com https://a.com./b',
  ],
  'a user name': [
    '⟦https://user:pw@example.com/a⟧ ⟦https://user@example.com⟧ ⟦https://user:p.w%21@example.com:8443⟧',
    'https://example.com@other.example https://example.com:443@other.example/a https://example%2Ecom@other.example',
    'https://user:p@ss@example.com https://user:p#w@example.com',
  ],
  hosts: [
    '⟦https://my_app.example.com⟧ ⟦http://localhost:5173/a⟧ ⟦http://my_service:8080⟧ ⟦http://wiki/home⟧',
    '⟦http://127.0.0.1:8080⟧ ⟦http://[::1]:3000/a⟧ ⟦https://münchen.de⟧ ⟦https://xn--e1afmkfd.xn--p1ai⟧ ⟦пример.рф⟧',
    'user.id logger.info file.name ⟦www.user.id⟧ ⟦logger.info/a⟧ ⟦example.link/b⟧ ⟦example.photography/b⟧',
    '⟦blog.google/a⟧ ⟦example.co.id⟧ ⟦example.com.pl⟧ ⟦example.ac.uk⟧ ⟦user.github.io⟧ ⟦163.com⟧ ⟦EXAMPLE.COM⟧ ⟦amazon.in⟧',
    'console.log/warn items.length/2 Node.js/Express index.html/a main.py/test.py lib.rs:12 user.id?.name',
    'this.app process.env.CI Object.is items.at(-1) df.at[0] com.example.app System.IO ASP.NET 1.de my_file.io',
    'java.io.File java.net.Socket android.app.Activity scala.io.Source Dockerfile.dev ⟦java.net⟧. ⟦example.org⟧.Then',
    'https://\u0430pple.com \u0430pple.com',
  ],
  'e-mail addresses': [
    'Email:⟦joe@example.com⟧ [⟦joe@example.com⟧] ⟦josé@example.com⟧ to=⟦joe@example.com⟧ so...⟦joe@example.com⟧',
    "⟦o'brien@example.com⟧ '⟦joe@example.com⟧' ⟦r&d@example.com⟧ ⟦иван@пример.рф⟧ ⟦joe@163.com⟧ ⟦joe@corp.local⟧",
    '⟦joe@example.com⟧,⟦ann@example.com⟧;⟦bo@example.com⟧/⟦al@example.com⟧',
    '⟦mailto:joe@example.com?subject=Hi⟧. ⟦mailto:joe@example.com,ann@example.com⟧ ⟦MAILTO:joe@example.com⟧?',
    'react@18.2.0 icon@2x.png react@18.x vue@3.0.0-beta.rc logo@dark.svg logo@2x.ai root@10.0.0.1 me@home',
    'git@example.com:team/app.git joe@example.com:/srv @ana@social.example.com o’brien@example.com',
  ],
}

describe.each([linkify, markdown])('$name', (format) => {
  describe.each(Object.entries(rows))('%s', (_, lines) => {
    test.each(lines)('%s', (expected) => expectLinks(format, expected))
  })

  test('a link goes where its text says', () => {
    expect(
      links(
        format('https://user:pw@example.com/a josé@example.com a%b@example.com mailto:a@b.org?subject=Hi'),
      ),
    ).toEqual([
      'https://user:pw@example.com/a',
      'josé@example.com → mailto:josé@example.com',
      'a%b@example.com → mailto:a%25b@example.com',
      'mailto:a@b.org?subject=Hi',
    ])
  })
})

test.each([
  '*⟦https://example.com/a⟧* _⟦https://example.com/a_b⟧_ ~⟦example.com/a⟧~ _⟦joe@example.com⟧_ _⟦example.com⟧_',
  '**⟦https://example.com/a⟧**(draft) *see ⟦https://example.com/⟧* _see ⟦https://example.com/a⟧_',
  '⟦https://example.com/api/*⟧ ⟦https://example.com/a⟧* *.example.com j***e@example.com ex***le.com',
  '<⟦https://example.com/a⟧|label> <a href="⟦https://example.com/a⟧">b</a> `⟦https://example.com/a⟧`',
  '[⟦https://example.com/a⟧](⟦https://example.com/b⟧) \\"⟦https://example.com/a⟧\\"',
])('marks in plain text: %s', (expected) => expectLinks(linkify, expected))

test.each('museum photography xyz zip berlin google travelersinsurance ελ москва भारत مصر zw'.split(' '))(
  'with a path, .%s counts',
  (ending) => expectLinks(linkify, `⟦пример.${ending}/a⟧ ⟦example.${ending.toUpperCase()}/a⟧`),
)
