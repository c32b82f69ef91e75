import { allFakers, type Faker } from '@faker-js/faker';

// Invented people. The lists below are each culture's commonest names, which is the hardest case:
// some of their combinations are, letter for letter, the name of a listed person.

const listOf = (text: string) => text.split(/\s+/).map((name) => name.replaceAll('_', ' '));

const ARABIC_GIVEN = listOf(`Mohammed Ahmed Ali Omar Khalid Youssef Hassan Ibrahim Mustafa Karim
  Tariq Samir Nabil Walid Ziad Rami Hani Bilal Adel Faisal Majid Sami Amr Hisham Abdullah Mahmoud
  Fatima Aisha Layla Mariam Nour Huda Salma Rania Dalia Yasmin Amira Hana Zainab Sara`);
const ARABIC_FAMILY = listOf(`Haddad Khoury Nasser Saleh Mansour Khalil Hamdan Suleiman Darwish
  Najjar Sabbagh Awad Farouk Shaheen Barakat Qasim Osman Zaki Fahmy Ghanem Issa Yassin Taha Bakr
  Al-Masri Al-Harbi Al-Qahtani Al-Otaibi El-Sayed Al-Khatib Abdel_Rahman Benali Bouazizi Hassan`);
const SPANISH_GIVEN =
  listOf(`José Juan Luis Carlos Miguel Jorge Pedro Antonio Francisco Manuel Diego
  Javier Andrés Fernando Ricardo María Ana Carmen Laura Sofía Lucía Isabel Rosa Elena Patricia
  Gabriela Daniela Claudia Juan_Carlos José_Luis María_Fernanda Ana_María Miguel_Ángel`);
const SPANISH_FAMILY = listOf(`García Rodríguez Martínez Hernández López González Pérez Sánchez
  Ramírez Torres Flores Rivera Gómez Díaz Cruz Morales Reyes Gutiérrez Ortiz Jiménez Ruiz Álvarez
  Mendoza Castillo Romero Vargas Moreno Herrera Medina Aguilar Castro Fernández Navarro Rojas`);
const CHINESE_FAMILY = listOf(`Wang Li Zhang Liu Chen Yang Huang Zhao Wu Zhou Xu Sun Ma Zhu Hu Guo
  He Lin Gao Luo Zheng Liang Xie Tang`);
const CHINESE_GIVEN = listOf(`wei fang na min jing li qiang lei jun yang yong yan jie juan tao ming
  chao xiu ying hua ping gang hui xiao hong yu xin hao`);
const KOREAN_FAMILY = listOf(
  'Kim Kim Kim Lee Lee Park Choi Jung Kang Cho Yoon Jang Lim Han Oh Shin',
);
const KOREAN_GIVEN =
  listOf(`Min-jun Seo-yeon Ji-hoon Ji-woo Hyun-woo Soo-jin Eun-ji Sung-min Dong-hyun
  Young-ho Jae-won Hye-jin Sang-woo Mi-young Joon-ho Yu-na Tae-yang Ha-eun Do-yun Kyung-soo Sun-hee
  Jung-hoon Seung-hyun Chul-soo Young-hee Min-seo Ji-young Sung-ho Jin-woo Hee-jung`);
const SLAVIC_GIVEN =
  listOf(`Aleksandr Sergei Dmitry Andrei Alexei Ivan Mikhail Nikolai Vladimir Pavel
  Igor Oleg Yuri Viktor Maksim Roman Artem Denis Elena Olga Natalia Irina Tatiana Anna Svetlana`);
const SLAVIC_FAMILY =
  listOf(`Ivanov Smirnov Kuznetsov Popov Vasiliev Petrov Sokolov Mikhailov Novikov
  Fedorov Morozov Volkov Lebedev Semenov Egorov Pavlov Kozlov Stepanov Orlov Makarov Shevchenko
  Kovalenko Bondarenko Tkachenko Melnyk Kowalski Novak Jovanovic Petrovic Horvat`);
const PATRONYMICS = listOf('Ivanov Petrov Sergeev Nikolaev Viktorov Aleksandrov Vladimirov Pavlov');
const EAST_AFRICAN_GIVEN = listOf(`John Peter James Joseph David Samuel Daniel Brian Emmanuel Moses
  Grace Mary Faith Esther Mercy Amina Halima Juma Baraka Neema Abdi Hassan Said Abebe Tigist Dawit`);
const EAST_AFRICAN_FAMILY = listOf(`Mwangi Kamau Otieno Ochieng Odhiambo Wanjiru Njoroge Kipchoge
  Mutua Wafula Kariuki Chebet Okello Mugisha Nakato Ssemanda Byaruhanga Mushi Massawe Mwakasege
  Tesfaye Bekele Haile Warsame Farah Omar Mohamed Habimana Uwimana Niyonzima`);

type Invent = (random: Faker) => string;

const made =
  (...parts: string[][]): Invent =>
  ({ helpers }) =>
    parts.map((part) => helpers.arrayElement(part)).join(' ');

const either =
  (...ways: Invent[]): Invent =>
  (random) =>
    random.helpers.arrayElement(ways)(random);

const chinese: Invent = ({ helpers }) =>
  `${helpers.arrayElement(CHINESE_FAMILY)} ${helpers.arrayElements(CHINESE_GIVEN, { min: 1, max: 2 }).join('')}`;

const slavic: Invent = ({ helpers, datatype }) => {
  const given = helpers.arrayElement(SLAVIC_GIVEN);
  const isWoman = given.endsWith('a');
  const middle = `${helpers.arrayElement(PATRONYMICS)}${isWoman ? 'na' : 'ich'} `;
  const family = helpers.arrayElement(SLAVIC_FAMILY).replace(/v$/, isWoman ? 'va' : 'v');
  return `${given} ${datatype.boolean() ? middle : ''}${family}`;
};

const fromLocales = (locales: string): Invent =>
  either(
    ...locales.split(' ').map(
      (locale): Invent =>
        (random) => {
          const local = allFakers[locale as keyof typeof allFakers];
          local.seed(random.number.int());
          const sex = local.person.sexType();
          return `${local.person.firstName(sex)} ${local.person.lastName(sex)}`;
        },
    ),
  );

export const ORDINARY_NAMES: Record<string, Invent> = {
  Arabic: either(
    made(ARABIC_GIVEN, ARABIC_FAMILY),
    made(ARABIC_GIVEN, ARABIC_GIVEN.slice(0, 26), ARABIC_FAMILY),
  ),
  Spanish: either(
    made(SPANISH_GIVEN, SPANISH_FAMILY),
    made(SPANISH_GIVEN, SPANISH_FAMILY, SPANISH_FAMILY),
  ),
  Chinese: chinese,
  Korean: made(KOREAN_FAMILY, KOREAN_GIVEN),
  Slavic: slavic,
  'East African': made(EAST_AFRICAN_GIVEN, EAST_AFRICAN_FAMILY),
  'Faker, English': fromLocales('en_US en_GB en_IN en_NG en_ZA'),
  'Faker, other Latin': fromLocales('es es_MX pt_BR fr de it pl hr tr id_ID vi'),
  'Faker, other scripts': fromLocales('ar fa ru uk zh_CN ko ja he el th'),
};
