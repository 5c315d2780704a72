import { encode } from './encode';
import { load } from './memory';

async function read(encoding: string, description: string) {
  const entry = { prefix: 'rd', body: ['read(${1:path})'], description };
  const text = JSON.stringify({ read: entry }, null, 2);
  const { library, problems } = await load({
    'python.json': encode(text, encoding)
  });
  return { found: library.all()[0]?.description, problems: problems() };
}

const cases = (texts: Record<string, string[]>) =>
  Object.entries(texts).flatMap(([encoding, list]) =>
    list.map(text => [encoding, text])
  );

it.each(
  cases({
    // The second byte of 表 and of ソ is that of a backslash.
    shift_jis: ['データを読み込む', '表示', 'ソース', 'dfをcsvに保存する'],
    'euc-jp': ['データを読み込む'],
    gbk: ['读取数据', '计算平均值并输出结果'],
    big5: ['計算平均值並輸出結果'],
    'euc-kr': ['데이터 읽기'],
    'windows-1250': [
      'Načíst tabulku ze souboru',
      'Příliš žluťoučký kůň',
      'Wczytaj plik i pokaż średnią',
      'Zażółć gęślą jaźń',
      'Średnia wartość',
      'Átlag és szórás kiszámítása, erősítő',
      'Učitaj datoteku',
      'Încarcă fişierul'
    ],
    'windows-1251': ['Прочитать таблицу', 'график', 'привет'],
    'koi8-r': ['Прочитать таблицу'],
    ibm866: ['Прочитать таблицу'],
    'windows-1253': ['Ανάγνωση αρχείου'],
    'windows-1254': ['Dosyayı oku ve ortalamayı göster'],
    'windows-1255': ['קריאת קובץ נתונים'],
    'windows-1256': ['قراءة ملف البيانات'],
    'windows-1257': ['Nuskaityti duomenų failą'],
    'windows-1252': [
      'café',
      'é',
      '“größe” €',
      'Größe ändern',
      'Lire le fichier de données, très à côté',
      'año',
      '20 °C ± 1 µm',
      'm³/s, ½ × 2',
      '© 2020, £5',
      'Média e desvio padrão',
      'Læs målinger på øen',
      'it’s – fine',
      'café, Größe, año, Ærø'
    ]
  })
)('reads %s: %s', async (encoding, text) => {
  expect(await read(encoding, text)).toEqual({ found: text, problems: [] });
});

it.each(
  cases({
    'windows-1252': [
      'perché è così',
      'naïve',
      'Ångström',
      'São João',
      '¿Qué?',
      'à',
      'crème',
      'Ø 5',
      'äöü'
    ]
  })
)('still reads %s, at worst with a warning: %s', async (encoding, text) => {
  expect((await read(encoding, text)).found).toBe(text);
});

it.each(
  cases({
    'windows-1250': [
      'čas',
      'řádek',
      'měření',
      'błąd',
      'być',
      'są',
      'moguće',
      'idő',
      'żółć',
      'plików część'
    ],
    'windows-1251': ['да'],
    'iso-8859-2': ['Wczytaj plik i pokaż średnią'],
    'windows-1252': ['ÄÖÜ äöüß'],
    'windows-1253': ['σ και μ'],
    'windows-1254': ['değer'],
    'windows-1257': ['vērtība'],
    shift_jis: ['ｶﾀｶﾅ', '図を描く'],
    gbk: ['绘图', '均值'],
    big5: ['讀取資料'],
    macintosh: ['café', 'Größe ändern']
  })
)(
  'reads %s rightly, or says that it is not sure: %s',
  async (encoding, text) => {
    const { found, problems } = await read(encoding, text);
    if (found !== text) {
      expect({ found, problems }).toEqual({
        found: undefined,
        problems: [expect.stringMatching(/^7: .*encoding/)]
      });
    }
  }
);

it('warns of a lone letter, which any code page could have written', async () => {
  expect((await read('windows-1253', 'α')).problems).toEqual([
    expect.stringMatching(/^7: .*read as Windows-1252.*not certain/)
  ]);
});

it('refuses a file that is partly UTF-8', async () => {
  const bytes = Buffer.concat([
    Buffer.from('{"größe": {"body":\n"'),
    encode('größe"}}', 'windows-1252')
  ]);
  const { names, problems } = await load({ 'r.json': bytes });
  expect(names()).toEqual([]);
  expect(problems()).toEqual([expect.stringMatching(/^2: .*mixes UTF-8/)]);
});
